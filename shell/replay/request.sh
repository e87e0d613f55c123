# shellcheck shell=bash

# Takes the folder. It runs in a subshell. The state holds the whole environment, so the file is private.
function _myshell_write_request {
  local _myshell_request="$1/${_myshell_module:?}.request"
  [[ ! -e $_myshell_request ]] || return 0
  trap - DEBUG ERR
  umask 077
  _myshell_note_callers
  # shellcheck disable=SC1090
  . "${_myshell_snapshots:?}" && _myshell_prepare_snapshots && _myshell_snapshot "$_myshell_request.$$" &&
    command mv -f "$_myshell_request.$$" "$_myshell_request"
  command rm -f "$_myshell_request.$$" "$_myshell_request.$$.traps" "$_myshell_request.$$.jobs"
}

# The pause leaves the processor to the shell that is starting.
function _myshell_start_recorder {
  command sleep 1
  if [[ -x ${_myshell_recorder_node:?} && -r ${_myshell_recorder_cli:?} ]]; then
    "$_myshell_recorder_node" "$_myshell_recorder_cli" adopt --renew
  else
    command myshell adopt --renew
  fi
}
