# shellcheck shell=bash

# Tab offers recipes.
function _myshell_offer_spiderfetch {
  [[ $2 == --recipe ]] || return 0
  printf '%s\n' asx gallery mirror
  _myshell_print_entries "${_myshell_config-}/recipes" | command sed 's/\.[^.]*$//'
}
