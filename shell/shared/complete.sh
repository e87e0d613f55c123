# shellcheck shell=bash
# Tab, for myshell and its tools. The build writes their words as the function _myshell_lookup.

# Takes the words of the command line up to the cursor, and sets _myshell_words to what may come next.
# Fails for a command that is not ours.
function _myshell_next_words {
  # zsh: emulate -L zsh -o no_aliases
  local key="$1" previous='' _myshell_flags
  [[ -r $_myshell_completions ]] && . "$_myshell_completions" && _myshell_lookup "$key" || return
  shift
  while (($# > 1)); do
    [[ $1 == -* ]] || ! _myshell_lookup "$key $1" || key+=" $1"
    # bash makes three words of --flag=value.
    [[ $1 == = ]] || previous=$1
    shift
  done
  [[ $previous == -* ]] && _myshell_lookup "$key $previous" && return
  _myshell_lookup "$key"
  [[ $1 != -* ]] || _myshell_words=("${_myshell_flags[@]}")
}

# A lazy function may bring a completion of its own, so Tab loads it.
function _myshell_load_for_tab {
  local _myshell_text
  _myshell_definitions "$1"
  case $_myshell_text in
    *'_myshell_go "'* | *"_myshell_do lazy $1 "*) _myshell_load "$1" ;;
    *"_myshell_do import $1 "*) _myshell_load_import "$1" ;;
  esac >/dev/null 2>&1
}
