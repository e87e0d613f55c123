# shellcheck shell=bash

function lazyimport {
  if [[ $# == 1 && ($1 == --help || $1 == -h) ]]; then
    printf '%s\n' 'Load a function from a script at its first call' '' USAGE '  $ lazyimport FUNCTION SCRIPT' '' \
      EXAMPLES '  lazyimport deploy ~/lib/deploy.sh'
    return
  elif [[ $# != 2 || $1 != [A-Za-z_]* || $1 == *[!A-Za-z0-9_.:+-]* ]]; then
    echo 'lazyimport: Expected the name of a function and a script: lazyimport FUNCTION SCRIPT' >&2
    return 2
  fi
  # zsh: typeset -ga _myshell_imports
  _myshell_imports+=("$@" "$PWD")
  eval "function $1 { _myshell_do import $1 \"\$@\"; }"
  [[ $- == *i* ]] || return 0
  # zsh: compdef _myshell_tab "$1"; return
  complete -o default -o bashdefault -F _myshell_tab "$1"
}
