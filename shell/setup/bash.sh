# shellcheck shell=bash
# The block in .bashrc. Any shell may come to read that file, so it asks who is reading.
# Unlike BASH_VERSION, BASH_VERSINFO never comes from the environment.
if [ -z "${MYSHELL_OFF-}" ] && [ -n "${BASH_VERSINFO-}" ] && [ "${BASH##*/}" != sh ]; then
  @LOAD@
fi
