# shellcheck shell=bash

# Takes a name and a value. The eval keeps a read-only variable from ending zsh's whole init.
function _myshell_export {
  # shellcheck disable=SC2016 # For eval.
  eval '\export -- "$1=$2"' 2>/dev/null && return
  [[ $- != *i* ]] || printf 'myshell: env.%s is not set, since this shell does not let it change.\n' "$1" >&2
}

# For a value that builds on itself, and must not grow each time the init is sourced. Takes the name, its
# value now, and the text to go before and after that. A text is there already only as a whole entry.
function _myshell_extend {
  local separator_before="${3#"${3%?}"}" separator_after="${4%"${4#?}"}"
  [[ $separator_before$2$separator_before == *"$separator_before$3"* &&
    $separator_after$2$separator_after == *"$4$separator_after"* ]] || _myshell_export "$1" "$3$2$4"
}
