# shellcheck shell=bash

# Tab offers the user's templates.
function _myshell_offer_scaffold {
  [[ $2 != 0 ]] || _myshell_print_entries "${_myshell_config-}/templates"
}
