# shellcheck shell=bash
# A `first` alias begins as a stub. Once PATH is complete it becomes a plain alias, which sudo and Tab understand.

# Takes the alias's name, then a program and its command for each choice, and `--`. Sets _myshell_text to the choice.
function _myshell_choose_alias {
  local name="$1"
  shift
  while [[ $1 != -- ]]; do
    # shellcheck disable=SC2139 # Meant to expand now.
    if _myshell_has_command "$1"; then _myshell_text=$2 && alias -- "$name=$2"; return; fi
    shift 2
  done
  return 1
}

# One that the user has replaced is left alone. One that has no program yet stays a stub, and looks again when used.
function _myshell_settle_aliases {
  local name _myshell_text
  for name in "$@"; do
    _myshell_read_alias "$name"
    [[ $_myshell_text != @QUOTED_VIA@' use_alias '* ]] || eval "_myshell_choose_alias ${_myshell_text#* use_alias }" || :
  done
}
