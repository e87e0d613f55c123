# shellcheck shell=bash

# Tab offers services.
function _myshell_svctl_complete {
  local usual=/etc/service:/service:/var/service:/run/runit/service:/usr/local/var/service:/opt/homebrew/var/service
  [[ $MYSHELL_TAB_PLACE == -* || "$MYSHELL_TAB_COMMAND $MYSHELL_TAB_PLACE" == 'svctl signal 0' ]] || myshell_offer entries "${SVDIR:-$usual}"
}
