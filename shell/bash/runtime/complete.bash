# shellcheck shell=bash

# Takes what bash gives a completion: the command, and the piece of a word before the cursor.
function _myshell_complete {
  local _myshell_words=() _myshell_names='' _myshell_typed=()
  COMPREPLY=()
  _myshell_read_typed "$2"
  if ! _myshell_next_words "${_myshell_typed[@]}"; then
    complete -r -- "$1" 2>/dev/null
    _myshell_load_for_tab "$1"
    # Has bash try again, with the completion that is there now.
    [[ $BASH_VERSION == 3.* ]] || return 124
    _myshell_try_again "$@"
    return
  fi
  _myshell_reply "${_myshell_typed[${#_myshell_typed[@]} - 1]}" "$2"
}

function _myshell_try_again {
  local spec line
  spec=$(\complete -p -- "$1" 2>/dev/null) || return 0
  spec=${spec#complete} spec=${spec% *}
  if [[ $spec == *' -F '* ]]; then
    spec=${spec#* -F } && "${spec%% *}" "$@"
  else
    while IFS= read -r line; do COMPREPLY+=("$line"); done < <(\eval "\\compgen $spec -- \"\$2\"")
  fi
}

# Sets _myshell_typed to the words up to the cursor. bash 4 and later break them at colons, which this undoes.
function _myshell_read_typed {
  local index word last="${COMP_WORDS[0]}"
  for ((index = 1; index <= COMP_CWORD; index++)); do
    word=${COMP_WORDS[index]-}
    ((index < COMP_CWORD)) || [[ $word == *:* ]] || word=$1
    if [[ $word != : && ${COMP_WORDS[index - 1]} != : ]]; then _myshell_typed+=("$last") last=''; fi
    last+=$word
  done
  _myshell_typed+=("$last")
}

# Takes the whole word before the cursor, and the end of it that bash will replace.
function _myshell_reply {
  local word kept=$((${#1} - ${#2}))
  for word in ${_myshell_words[@]+"${_myshell_words[@]}"}; do
    [[ $word != "$1"* ]] || COMPREPLY+=("${word:kept}")
  done
  while IFS= read -r word; do
    # An offer is text: on the line it must stay one word, in which nothing runs.
    [[ $word != *[![:alnum:]_.:@+,/=-]* ]] || printf -v word %q "$word"
    [[ -z $word || $word != "$1"* ]] || COMPREPLY+=("${word:kept}")
  done <<<"$_myshell_names"
  [[ ${COMPREPLY[0]-} != *: ]] || compopt -o nospace 2>/dev/null || :
}
