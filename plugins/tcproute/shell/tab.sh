# shellcheck shell=bash

# Tab offers ssh's hosts.
function _myshell_offer_tcproute {
  [[ $2 != 0 ]] || _myshell_print_hosts
}
