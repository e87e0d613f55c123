# shellcheck shell=bash
# Prints the path of the changed copy of a file, or its own where it has none. The pairs are a file and its copy.
function _myshell_copy_of {
  set -- "$1" @PAIRS@
  while (($# > 1)) && [[ ! $1 -ef $2 ]]; do set -- "$1" "${@:4}"; done
  builtin printf %s "${3-$1}"
}
