# shellcheck shell=bash
# Parts of bash-it leave work for its loader to do last.
for _myshell_last in "${_bash_it_library_finalize_hook[@]:-}"; do eval "$_myshell_last"; done
unset _bash_it_library_finalize_hook
