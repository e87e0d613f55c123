# shellcheck shell=bash
# The block in bash's login file, for a login shell that has not come to myshell by another way.
if [ -z "${MYSHELL_OFF-}" ] && [ -n "${BASH_VERSINFO-}" ] && [ "${BASH##*/}" != sh ] &&
  shopt -q login_shell && [ -z "${_myshell_runtime-}${_myshell_login-}" ]; then
  @LOAD@
fi
