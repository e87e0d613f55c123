# shellcheck shell=bash

# Tab offers the program to run.
function _myshell_keepalive_complete {
  [[ $MYSHELL_TAB_PLACE != 0 ]] || myshell_offer entries "$PATH"
}
