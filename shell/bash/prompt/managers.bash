# shellcheck shell=bash

# Sets the caller's `candidates` to the paths that start with this text. The list is never empty.
function _myshell_list_starting {
  candidates=("$1")
  if compgen -G "$1*" >/dev/null; then candidates+=("$1"*); fi
}
