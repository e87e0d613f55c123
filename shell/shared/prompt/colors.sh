# shellcheck shell=bash

# For a segment's `colors`. The first pattern that matches `value` wins, with or without a "(detail)" at its end.
function _myshell_color_if {
  local pattern="$1"
  # shellcheck disable=SC2053,SC2154 # Meant as a pattern.
  [[ -n $value_color || ($value != @PATTERN@ && ${value% \(*\)} != @PATTERN@) ]] || value_color=$2
}
