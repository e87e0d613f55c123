# shellcheck shell=bash

# A function that is missing would set off the search for a package that has such a command.
function _myshell_call_segment { ! declare -F -- "$1" || "$1"; }
