# shellcheck shell=bash

# Each part holds a newline, so bash writes it as $'...', which both shells read alike in any locale.
function _myshell_print_parts {
  local LC_ALL=C
  printf '%q\n' "${_myshell_parts[@]}"
}
