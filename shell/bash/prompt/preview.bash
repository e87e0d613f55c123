# shellcheck shell=bash

function _myshell_print_preview { printf %s "${_myshell_shown//[$'\1\2']/}"; }

function _myshell_time_segment {
  local TIMEFORMAT=%3R
  { time _myshell_repeat_segment "$@"; } 2>|"$_myshell_scratch/time"
  read -r _myshell_seconds <"$_myshell_scratch/time"
}
