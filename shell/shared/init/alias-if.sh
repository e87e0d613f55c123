# shellcheck shell=bash
# Aliases with `if`.

_myshell_missed_aliases=''

# Takes a program, and the name and text of an alias.
function _myshell_alias_if {
  local words
  if _myshell_has_command "$1"; then
    # shellcheck disable=SC2139 # Meant to expand now.
    alias -- "$2=$3"
    printf -v words %q "$2"
    # `dirs` takes its own aliases back.
    [[ -n ${_myshell_entering-} ]] || _myshell_undo+="unalias -- $words;"
  elif [[ -z ${_myshell_entering-} ]]; then
    printf -v words '%q %q %q' "$@"
    _myshell_missed_aliases+="_myshell_retry_alias $words;"
  fi
}

# The user's own files may have brought the program since. An alias that they define stays.
function _myshell_retry_aliases { eval "$_myshell_missed_aliases"; }

function _myshell_retry_alias { alias -- "$2" >/dev/null 2>&1 || _myshell_alias_if "$@"; }
