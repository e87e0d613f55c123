# shellcheck shell=bash

# Runs code that sees the last command's $?, and the other arguments. An error in it ends nothing else.
function _myshell_try {
  local _myshell_code="$1"
  shift
  _myshell_return "${_myshell_status-0}" && :
  eval "$_myshell_code"
}
