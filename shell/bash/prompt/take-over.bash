# shellcheck shell=bash
export -n PS1
shopt -s promptvars
# shellcheck disable=SC2016 # Expands to nothing as a command starts, and notes the time in microseconds.
[[ -z ${EPOCHREALTIME-} || ${PS0-} == *_myshell_began* ]] ||
  PS0+='${PWD:0:!(_myshell_began||(_myshell_began=${EPOCHREALTIME/[.,]}))}'
