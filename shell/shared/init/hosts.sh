# shellcheck shell=bash

# Sets _myshell_case to the place, from 0, of the first `hosts` pattern that matches. Else it is one past the last.
function _myshell_match_host {
  @STANDARD_OPTIONS@
  local pattern
  _myshell_case=0
  for pattern in "$@"; do
    # shellcheck disable=SC2053,SC2193 # Meant as a pattern.
    [[ $_myshell_host != @PATTERN@ && $_myshell_short_host != @PATTERN@ && ($pattern != os:* || os:$OSTYPE != @PATTERN@) ]] || return 0
    _myshell_case=$((_myshell_case + 1))
  done
}
