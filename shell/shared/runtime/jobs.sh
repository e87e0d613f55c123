# shellcheck shell=bash
# How the init reaches the runtime: `_myshell_do load x` calls `_myshell_load x`.

function _myshell_do { _myshell_run_job "$@"; }

function _myshell_run_job {
  local _myshell_job="_myshell_$1"
  shift
  "$_myshell_job" "$@"
}

_myshell_entry_status=${_myshell_entry_status-0} _myshell_pending=${_myshell_pending-} _myshell_tried=${_myshell_tried-}
