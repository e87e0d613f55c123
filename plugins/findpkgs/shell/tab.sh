# shellcheck shell=bash

# Tab offers programs.
function _myshell_findpkgs_complete {
  [[ $MYSHELL_TAB_PLACE == -* ]] || myshell_offer entries "$PATH"
}
