# shellcheck shell=bash
# What profile and adopt run in the user's own shell, once its rc file has ended.

function _myshell_end_trace {
  _myshell_run_hooks
  _myshell_list_inner >|"${_myshell_probe:?}/inner"
}

# Loads the lazy modules of the rc file, and those of the init, of which it takes a function each.
function _myshell_describe {
  local _myshell_wanted
  for _myshell_wanted in "$@"; do
    _myshell_do load_if_stub "$_myshell_wanted" || :
  done
  eval "$(_myshell_list_adopted)"
  builtin echo "${_myshell_rc_loaded-}" >|"${_myshell_probe:?}/loaded"
}
