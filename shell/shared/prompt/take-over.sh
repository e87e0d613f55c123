# shellcheck shell=bash
# What every prompt of ours does before it sets PS1. Each defines _myshell_prompt.
_myshell_ps1_before=${_myshell_ps1_before-${PS1-}} _myshell_began=''
_myshell_prompt_hooks+=(_myshell_prompt) _myshell_undo+='_myshell_remove_prompt;'
