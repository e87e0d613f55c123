# shellcheck shell=bash
# What every start parses. bash pays for each line here, so all that is rare is in the runtime.

# Runs a job of the runtime, which loads the first time.
function _myshell_do {
  [[ ${_myshell_ready-} == "$_myshell_runtime" ]] || _myshell_get_ready "$1" || return
  local _myshell_job="$1"
  shift
  "_myshell_$_myshell_job" "$@"
}

function _myshell_get_ready {
  # zsh: emulate -L zsh -o no_aliases
  # A shared home may lie elsewhere on this host.
  [[ -d $_myshell_data ]] || _myshell_data=${XDG_DATA_HOME:-$HOME/.local/share}/myshell
  if [[ ! -r $_myshell_data/$_myshell_runtime ]]; then
    [[ $1 == renew ]] || echo 'myshell: Its files are gone. Run "command myshell build".' >&2
    return 127
  fi
  . "$_myshell_data/$_myshell_runtime"
}

function myshell { _myshell_do main "$@"; }

function lazyimport {
  [[ $# == 2 && $1 == [A-Za-z_]* && $1 != *[!A-Za-z0-9_.:+-]* ]] || { _myshell_do import_usage; return; }
  # zsh: typeset -ga _myshell_imports
  _myshell_imports+=("$1" "$2" "$PWD")
  eval "function $1 { _myshell_do import $1 \"\$@\"; }"
  [[ $- != *i* ]] || _myshell_completes "$1"
}
