# shellcheck shell=bash

# Tab offers ssh's hosts.
function _myshell_offer_servalive {
  [[ $2 == -* ]] || _myshell_print_hosts
}
