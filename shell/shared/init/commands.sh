# shellcheck shell=bash
# The two commands of the core.

function myshell { @VIA@ main "$@";}

function lazyimport {
  [[ $# == 2 && $1 == [A-Za-z_]* && $1 != *[!A-Za-z0-9_.:+-]* ]] || { @VIA@ explain_lazyimport "$@"; return; }
  local words
  printf -v words '%q ' "$@" "$PWD"
  eval "function $1 {" @QUOTED_VIA@ "use_script $words\"\$@\";}"
  [[ $- != *i* || -z ${_myshell_runtime-} ]] || _myshell_register_tab "$1"
}
