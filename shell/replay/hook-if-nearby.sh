# shellcheck shell=bash disable=SC2157
# Stands in for a prompt hook that has work only near some files, or while a variable is set.
function @HOOK@ {
  local _myshell_status=$?
  if [[ -n @VARIABLE@ ]] || _myshell_is_nearby @FILES@; then @WHOLE_HOOK@ "$@" || :; fi
  # In bash, the next hook reads the command's status from this one. In zsh a failure would end the hooks.
  [[ -z ${BASH_VERSION-} ]] || return "$_myshell_status"
}
