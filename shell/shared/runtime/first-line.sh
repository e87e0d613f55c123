# shellcheck shell=bash

# Sets the caller's `line` to the first of a file. Fails where that is empty, or cannot be read.
function _myshell_first_line {
  line=''
  [[ ! -f $1 || ! -r $1 ]] || IFS= read -r line <"$1" || :
  line=${line%$'\r'}
  [[ -n $line ]]
}
