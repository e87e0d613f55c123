# shellcheck shell=bash

# A function that is missing would set off the search for a package that has such a command. Under `eval`, an error
# in it ends nothing else.
function _myshell_call_segment { ! declare -F -- "$1" || eval "\\$1"; }
