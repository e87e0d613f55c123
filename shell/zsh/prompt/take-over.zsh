typeset -g +x PS1
setopt prompt_percent
_myshell_clock='%D{%s%6.}'
function _myshell_start_timer { _myshell_began=${(%)_myshell_clock}; }
_myshell_command_hooks+=(_myshell_start_timer)
