# shellcheck shell=bash

# Tab offers sites.
function _myshell_sitesync_complete {
  case "$MYSHELL_TAB_COMMAND $MYSHELL_TAB_PLACE" in
    'sitesync 0') myshell_offer keys sitesync.sites ;;
    'sitesync add --host') myshell_offer hosts ;;
  esac
}
