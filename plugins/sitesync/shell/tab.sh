# shellcheck shell=bash

# Tab offers sites.
function _myshell_offer_sitesync {
  case "$1 $2" in
    'sitesync 0') _myshell_keys_sitesync sites ;;
    'sitesync:add --host') _myshell_print_hosts ;;
  esac
}
