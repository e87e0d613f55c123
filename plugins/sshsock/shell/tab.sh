# shellcheck shell=bash

# Tab offers ssh's hosts.
function _myshell_offer_sshsock {
  [[ $1 != sshsock:close ]] || _myshell_print_hosts
}
