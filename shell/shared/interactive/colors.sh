# shellcheck shell=bash
# Functions, since an alias would break a later `ls() { ... }`. Each finds out at its first use what its program can do.
if [[ ${TERM:-dumb} != dumb ]] && _myshell_is_new colors on; then
  for _myshell_each in ls grep diff man; do
    alias "$_myshell_each" || @IS_FUNCTION@ "$_myshell_each" ||
      eval "function $_myshell_each {" @QUOTED_VIA@ "in_color $_myshell_each \"\$@\";}"
  done >/dev/null 2>&1
fi
