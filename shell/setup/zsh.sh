# shellcheck shell=bash
# The block in .zshrc. Any shell may come to read that file, so it asks who is reading.
# Unlike ZSH_VERSION, ZSH_EVAL_CONTEXT never comes from the environment.
if [ -z "${MYSHELL_OFF-}" ] && [ -n "${ZSH_EVAL_CONTEXT-}" ]; then
  @LOAD@
fi
