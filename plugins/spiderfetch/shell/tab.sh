# shellcheck shell=bash

# Tab offers recipes.
function _myshell_spiderfetch_complete {
  [[ $MYSHELL_TAB_PLACE == --recipe ]] || return 0
  printf '%s\n' asx gallery mirror
  myshell_offer config recipes | command sed 's/\.[^.]*$//'
}
