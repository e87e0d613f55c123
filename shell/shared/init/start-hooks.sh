# shellcheck shell=bash disable=SC2043
# The plugins' start-up code. The eval keeps a syntax error in one from ending the init.
for _myshell_each in @FUNCTIONS@; do
  if [[ $- == *i* ]]; then eval "\\$_myshell_each"; else eval "\\$_myshell_each" &>/dev/null; fi </dev/null || :
done
