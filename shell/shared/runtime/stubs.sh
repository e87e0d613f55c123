# shellcheck shell=bash
# What stubs call. The user's code runs inside these functions and under the user's options, so every
# variable here has our prefix, and nothing here may depend on an option.

# The stub of a function: its name, then its arguments.
function _myshell_use {
  if [[ " $_myshell_lazies " == *" $1 "* ]]; then
    _myshell_lazy "$@"
  elif [[ -n ${_myshell_load_only-} ]]; then
    return 0
  elif [[ " ${_myshell_absent-}" == *" $1="* ]]; then
    _myshell_fetch_plugin "$@"
  else
    _myshell_tool "$@"
  fi
}

function _myshell_lazy {
  local _myshell_earlier="$_myshell_entry_status"
  _myshell_load "$1" && _myshell_call_loaded "$@"
}

# The stub that lazyimport makes: the function's name, its script, the folder of that call, then its arguments.
function _myshell_use_script {
  local _myshell_earlier="$_myshell_entry_status" _myshell_function="$1"
  _myshell_load_script "$1" "$2" "$3" || return
  shift 3
  _myshell_call_loaded "$_myshell_function" "$@"
}

function _myshell_explain_lazyimport {
  if [[ $# == 1 && ($1 == --help || $1 == -h) ]]; then
    printf '%s\n' 'Load a function from a script at its first call' '' USAGE '  $ lazyimport FUNCTION SCRIPT' '' \
      EXAMPLES '  lazyimport deploy ~/lib/deploy.sh'
  else
    echo 'lazyimport: Expected the name of a function and a script: lazyimport FUNCTION SCRIPT' >&2
    return 2
  fi
}

# The real function sees the $? that its stub was called with.
function _myshell_call_loaded {
  [[ -z ${_myshell_load_only-} ]] || return 0
  _myshell_return "$_myshell_earlier" && :
  "$@"
}

function _myshell_return { return "$1"; }

# Makes a function real without calling it, if it is a stub.
function _myshell_load_if_stub {
  local _myshell_stubs _myshell_defined _myshell_load_only=1
  _myshell_sort_functions "$1"
  [[ -z $_myshell_stubs ]] || "$1"
}

# The stub of a `first` alias: what _myshell_choose_alias takes, then the arguments.
function _myshell_use_alias {
  local _myshell_name="$1" _myshell_text='' _myshell_sought=''
  _myshell_choose_alias "$@" || :
  shift
  while [[ $1 != -- ]]; do
    _myshell_sought+="${_myshell_sought:+, }$1"
    shift 2
  done
  shift
  if [[ -z $_myshell_text ]]; then
    printf '%s: None of these is installed: %s.\n' "$_myshell_name" "$_myshell_sought" >&2
    return 127
  fi
  _myshell_unaliased eval "function _myshell_chosen { $_myshell_text \"\$@\"; }"
  _myshell_chosen "$@"
}
