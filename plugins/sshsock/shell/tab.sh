# shellcheck shell=bash

# Tab offers ssh's hosts.
function _myshell_sshsock_complete {
  [[ $MYSHELL_TAB_COMMAND != 'sshsock close' ]] || myshell_offer hosts
}
