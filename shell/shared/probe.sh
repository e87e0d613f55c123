# shellcheck shell=bash
# What profile and adopt run in the user's own shell, once its rc file has ended.

# A hook may do more at the first prompt than at all later ones, which are what profile shows.
function _myshell_end_trace {
  _myshell_run_hooks first
  _myshell_run_hooks prompt
  _myshell_list_inner >|"${_myshell_probe:?}/inner"
}

# Loads the lazy modules of the init, of which it takes a function each.
function _myshell_describe {
  local _myshell_wanted
  for _myshell_wanted in "$@"; do
    _myshell_do load_if_stub "$_myshell_wanted" || :
  done
  builtin echo "${_myshell_replayed-}" >|"${_myshell_probe:?}/loaded"
}

# Lets the shell go on to its first prompt, where each of the lines given is typed, with Tab after it.
# What is written to `keys` is typed. _myshell_at_last, which ends the shell, is the caller's.
function _myshell_try_lines {
  _myshell_lines=("$@") _myshell_prompted=''
  _myshell_bind_probe_key '\e[9871~' || _myshell_at_last
  builtin printf '\033[9871~' >>"${_myshell_probe:?}/keys"
}

function _myshell_take_line {
  if [[ -z $_myshell_prompted ]]; then
    _myshell_prompted=1
    : >|"${_myshell_probe:?}/completed"
    builtin printf '<myshell-prompted>'
    _myshell_expand_prompt >|"${_myshell_probe:?}/prompt"
  else
    builtin printf '%s\n' "$1" >>"$_myshell_probe/completed"
  fi
  set -- ${_myshell_lines[@]+"${_myshell_lines[@]}"}
  (($# > 0)) || { _myshell_at_last; return; }
  builtin printf '%s\t\033[9871~' "$1" >>"$_myshell_probe/keys"
  shift
  _myshell_lines=("$@")
}
