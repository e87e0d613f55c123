# shellcheck shell=bash
_myshell_color=@COLOR@
[[ $_myshell_short_host == @HOST@ ]] || _myshell_do auto_color
