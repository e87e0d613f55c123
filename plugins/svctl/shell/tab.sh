# shellcheck shell=bash

# Tab offers services.
function _myshell_offer_svctl {
  local usual=/etc/service:/service:/var/service:/run/runit/service:/usr/local/var/service:/opt/homebrew/var/service
  [[ $2 == -* || "$1 $2" == 'svctl:signal 0' ]] || _myshell_print_entries "${SVDIR:-$usual}"
}
