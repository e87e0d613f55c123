# shellcheck shell=bash

# Takes a variable's name, then a program and a value for each choice. A path counts if anything is there.
function _myshell_export_first {
  local _myshell_name="$1"
  shift
  while (($# > 0)); do
    if [[ $1 == /* && -e $1 ]] || builtin @FIND_PROGRAM@ -- "$1" >/dev/null; then
      _myshell_export "$_myshell_name" "$2"
      return
    fi
    shift 2
  done
}
