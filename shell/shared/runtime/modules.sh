# shellcheck shell=bash

# In a login shell inside another, gives each folder of PATH that matches one of these patterns its lead back.
function _myshell_keep_ahead {
  @STANDARD_OPTIONS@
  local pattern dir rest
  for pattern in "$@"; do
    rest=$PATH:
    while [[ -n $rest ]]; do
      dir=${rest%%:*} rest=${rest#*:}
      # shellcheck disable=SC2053 # It is a pattern.
      [[ $dir != @PATTERN@ ]] || _myshell_restore_path_order "$dir"
    done
  done
}
