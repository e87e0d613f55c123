# shellcheck shell=bash
# The hook goes first. `&& :` keeps set -e from ending the shell. It is called through a variable, so
# that a PROMPT_COMMAND that the user exports is harmless in a shell without myshell.
[[ -z ${_myshell_hook-} || ${PROMPT_COMMAND[*]-} == *_myshell* ]] ||
  PROMPT_COMMAND="\"\${_myshell_hook-:}\" && :${PROMPT_COMMAND:+$'\n'$PROMPT_COMMAND}"
