# shellcheck shell=bash
# Notes which files a starting bash reads, and then what they made of it.

function _myshell_note_file {
  _myshell_reading=${BASH_SOURCE[1]-}
  if [[ ${_myshell_seen-} != *"<$_myshell_reading>"* ]]; then
    _myshell_seen+="<$_myshell_reading>"
    builtin printf '%s\0' "$_myshell_reading" >>"${_myshell_probe:?}/files"
  fi
  # Files that source each other would go on for thousands of rounds, until the stack is full.
  local frame depth=0
  for frame in "${FUNCNAME[@]}"; do [[ $frame != source ]] || depth=$((depth + 1)); done
  [[ $depth -gt 24 ]] || return 0
  builtin printf '%s\0' "${BASH_SOURCE[@]}" >|"$_myshell_probe/circle"
  builtin kill -s KILL "$$"
}

function _myshell_run_prompt_hooks {
  local _myshell_code
  for _myshell_code in ${PROMPT_COMMAND[@]+"${PROMPT_COMMAND[@]}"}; do builtin eval "$_myshell_code" || :; done
}

function _myshell_report {
  [[ $(builtin trap -p DEBUG) != *_myshell_note_file* ]] || builtin trap - DEBUG
  builtin set +eT
  # A hook may write the history. It must find it loaded, and must not touch the user's file.
  { builtin history -r; builtin eval 'HISTFILE=$_myshell_probe/history'; } 2>/dev/null
  # Twice, since some hooks only install others.
  [[ $- != *i* ]] || { _myshell_run_prompt_hooks && _myshell_run_prompt_hooks; }
  builtin printf '%s\0' runtime "${_myshell_runtime-}" prompt "${PS1-}" ourHook "${_myshell_hook-}" \
    hooks "${PROMPT_COMMAND[*]-} ${precmd_functions[*]-}" aliases "$(builtin alias)" functions "$(builtin declare -F)" \
    >|"$_myshell_probe/report"
}

# $_ is passed on, so that the user's next command finds it as it was.
set -T
trap '[[ ${BASH_SOURCE-} == "${_myshell_reading-}" ]] || _myshell_note_file "$_"' DEBUG
