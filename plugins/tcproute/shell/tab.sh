# shellcheck shell=bash

# Tab offers ssh's hosts.
function _myshell_tcproute_complete {
  [[ $MYSHELL_TAB_PLACE != 0 ]] || myshell_offer hosts
}
