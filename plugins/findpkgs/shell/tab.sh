# shellcheck shell=bash

# Tab offers programs.
function _myshell_offer_findpkgs {
  [[ $2 == -* ]] || _myshell_print_entries "$PATH"
}
