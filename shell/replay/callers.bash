# shellcheck shell=bash

# The files that led here, innermost first, a line each.
function _myshell_note_callers {
  printf -v _myshell_callers '%s\n' "${BASH_SOURCE[@]}"
}
