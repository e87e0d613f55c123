# shellcheck shell=bash
# What every start parses. bash pays for each character here, so all that is rare is in the runtime.

function myshell { _myshell_do main "$@"; }

function lazyimport {
  [[ $# == 2 && $1 == [A-Za-z_]* && $1 != *[!A-Za-z0-9_.:+-]* ]] || { _myshell_do import_usage; return; }
  # zsh: typeset -ga _myshell_imports
  _myshell_imports+=("$@" "$PWD")
  eval "function $1 { _myshell_do import $1 \"\$@\"; }"
  [[ $- != *i* ]] || _myshell_completes "$1"
}
