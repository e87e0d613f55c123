# shellcheck shell=bash

# Tab offers the program to run.
function _myshell_offer_keepalive {
  [[ $2 != 0 ]] || _myshell_print_entries "$PATH"
}
