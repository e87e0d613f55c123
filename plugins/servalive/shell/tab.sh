# shellcheck shell=bash

# Tab offers ssh's hosts.
function _myshell_servalive_complete {
  [[ $MYSHELL_TAB_PLACE == -* ]] || myshell_offer hosts
}
