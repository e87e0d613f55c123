# shellcheck shell=bash disable=SC2016
# Functions, since an alias would break a later `ls() { ... }`. They work on after myshell's files have gone.
if [[ ${TERM:-dumb} != dumb ]] && _myshell_is_new colors on; then
  for _myshell_each in ls grep diff man; do
    alias "$_myshell_each" || @IS_FUNCTION@ "$_myshell_each" || eval "function $_myshell_each {"'
      if [[ -t 1 && (-s ${_myshell_runtime-} || ${_myshell_runtime-/} != /*) ]]; then \_myshell_do in_color '"$_myshell_each"' "$@"
      else \command '"$_myshell_each"' "$@"; fi; }'
  done >/dev/null 2>&1
fi
