# shellcheck shell=bash
# The hooks go in after the user's own files, which may set hooks of their own.
[[ -z $_myshell_pending ]] || _myshell_do await_build
[[ $- != *i* || -z $_myshell_pending${_myshell_prompt_hooks[*]-}${_myshell_command_hooks[*]-} ]] || _myshell_install_hooks
_myshell_ps1=${PS1-} _myshell_starting=''
