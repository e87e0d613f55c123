# shellcheck shell=bash
# Tab for a command that has no completion yet, under `shell.completion`. 124 has bash try again with a new one.

function _myshell_complete_any {
  local _myshell_text
  _myshell_load_bash_completion
  _myshell_read_alias "${COMP_WORDS[0]:-.}"
  if [[ -n $_myshell_text ]]; then
    _myshell_complete_alias "$@"
  elif complete -p -- "$1" >/dev/null 2>&1; then
    return 124
  else
    _myshell_run_completion "${_myshell_other_default-}" "$@"
  fi
}

# Once, unless the rc file has loaded it. The completions that were there before it stay.
function _myshell_load_bash_completion {
  [[ -z ${_myshell_sought_bash_completion-}${BASH_COMPLETION_VERSINFO-} ]] || return 0
  _myshell_sought_bash_completion=1
  local _myshell_file _myshell_earlier
  for _myshell_file in "${BASH%/bin/*}" "${HOMEBREW_PREFIX:-/opt/homebrew}" /usr/local /usr /run/current-system/sw; do
    _myshell_file+=/share/bash-completion/bash_completion
    [[ -r $_myshell_file ]] || continue
    _myshell_earlier=$(\complete -p | \command grep -v -e ' -D$')
    _myshell_without_nounset _myshell_unaliased _myshell_source </dev/null >/dev/null 2>&1
    _myshell_unaliased eval "$_myshell_earlier" 2>/dev/null
    _myshell_take_default_tab
    return
  done
}

function _myshell_without_nounset {
  [[ $- == *u* ]] || { "$@"; return; }
  set +u
  "$@"
  set -u
}

# Completes the line as it would be with its alias spelled out.
function _myshell_complete_alias {
  local _myshell_seen=' ' _myshell_pieces _myshell_spec _myshell_name
  local COMP_LINE="$COMP_LINE" COMP_POINT="$COMP_POINT" COMP_CWORD="$COMP_CWORD" COMP_WORDS=("${COMP_WORDS[@]}")
  while [[ -n $_myshell_text && $_myshell_seen != *" ${COMP_WORDS[0]} "* ]]; do
    _myshell_seen+="${COMP_WORDS[0]} "
    # The words that are typed go to its last command.
    IFS=$' \t\n' read -r -a _myshell_pieces <<<"${_myshell_text##*[;&|]}"
    while [[ ${_myshell_pieces[0]-} == *=* || ${_myshell_pieces[0]-} == command ]]; do _myshell_pieces=("${_myshell_pieces[@]:1}"); done
    ((${#_myshell_pieces[@]} > 0)) || return 0
    printf -v _myshell_text '%s ' "${_myshell_pieces[@]}"
    _myshell_text=${_myshell_text% }
    COMP_LINE=${COMP_LINE/"${COMP_WORDS[0]}"/"$_myshell_text"}
    COMP_POINT=$((COMP_POINT + ${#_myshell_text} - ${#COMP_WORDS[0]})) COMP_CWORD=$((COMP_CWORD + ${#_myshell_pieces[@]} - 1))
    COMP_WORDS=("${_myshell_pieces[@]}" "${COMP_WORDS[@]:1}")
    _myshell_read_alias "${COMP_WORDS[0]}"
  done
  _myshell_name=${COMP_WORDS[0]#\\}
  set -- "${_myshell_name##*/}" "$2" "${COMP_WORDS[COMP_CWORD - 1]}"
  # The first try may only load the completion.
  for _myshell_name in first second; do
    _myshell_spec=$(\complete -p -- "$1" 2>/dev/null) || _myshell_spec=${_myshell_other_default-}
    _myshell_run_completion "$_myshell_spec" "$@"
    [[ $? == 124 ]] || break
  done
  return 0
}

# Takes a line of `complete -p`, then what bash gives a completion. Does what bash would do with that line.
function _myshell_run_completion {
  [[ -n $1 ]] || return 0
  local _myshell_spec _myshell_function='' _myshell_others=() _myshell_at _myshell_line
  _myshell_unaliased eval "_myshell_spec=($1)"
  shift
  for ((_myshell_at = 1; _myshell_at < ${#_myshell_spec[@]} - 1; _myshell_at++)); do
    case ${_myshell_spec[_myshell_at]} in
      -F) _myshell_function=${_myshell_spec[++_myshell_at]} ;;
      -o) compopt -o "${_myshell_spec[++_myshell_at]}" 2>/dev/null ;;
      *) _myshell_others+=("${_myshell_spec[_myshell_at]}") ;;
    esac
  done
  if [[ -n $_myshell_function ]]; then
    "$_myshell_function" "$@"
  elif [[ ${_myshell_others[0]-} == -C ]]; then
    while IFS= read -r _myshell_line; do COMPREPLY+=("$_myshell_line"); done < <(\export COMP_LINE COMP_POINT; \eval "${_myshell_others[1]} \"\$@\"")
  elif ((${#_myshell_others[@]} > 0)); then
    while IFS= read -r _myshell_line; do COMPREPLY+=("$_myshell_line"); done < <(\compgen "${_myshell_others[@]}" -- "$2")
  fi
}
