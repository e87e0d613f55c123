# shellcheck shell=bash

# Sets _myshell_text to what a command prints. A scratch file spares the fork, and is never truncated, which is slow.
function _myshell_capture {
  local file="${_myshell_data-}/hosts/${_myshell_machine_id-}"
  if [[ $_myshell_runtime == /* && -O $file ]] && file+=/scratch.$(($$ % 32)) && { "$@"; printf '\0'; } 2>/dev/null 1<>"$file"; then
    IFS= read -r -d '' _myshell_text <"$file" || :
  else
    _myshell_text=$("$@" 2>/dev/null) || :
  fi
}
