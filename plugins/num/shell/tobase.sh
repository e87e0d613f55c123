# shellcheck shell=bash

# Print a number in any base from 2 to 36
function tobase {
  [ -z "${ZSH_VERSION-}" ] || emulate -LR zsh
  if [[ ${1-} == --help || ${1-} == -h ]]; then
    _myshell_num_help 'Print a number in any base from 2 to 36' 'tobase BASE NUMBER' \
      'tobase 2 16' 'tobase 8 -0xff' "tobase 16 '2#1010'"
  elif [ "$#" -ne 2 ]; then
    _myshell_num_misused tobase 'a base and a number'
    return 2
  else
    local _myshell_base=''
    _myshell_num_read_base tobase "$1" || return
    _myshell_num_convert tobase "$2" '' "$_myshell_base" || return
  fi
}
