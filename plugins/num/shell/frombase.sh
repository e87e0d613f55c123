# shellcheck shell=bash

# Print a number of any base from 2 to 36 in decimal
function frombase {
  [ -z "${ZSH_VERSION-}" ] || emulate -LR zsh
  if [[ ${1-} == --help || ${1-} == -h ]]; then
    _myshell_num_help 'Print a number of any base from 2 to 36 in decimal' 'frombase BASE NUMBER' \
      'frombase 16 ff' 'frombase 16 -0xFF' "frombase 2 '2#1010'"
  elif [ "$#" -ne 2 ]; then
    _myshell_num_misused frombase 'a base and a number'
    return 2
  else
    local _myshell_base=''
    _myshell_num_read_base frombase "$1" || return
    _myshell_num_convert frombase "$2" "$_myshell_base" 10 || return
  fi
}
