# shellcheck shell=bash disable=SC1001
# While _myshell_login is set, a .bashrc that sources the login file does not come round again.
_myshell_login=1; if \test -r ~/.bashrc; then \. ~/.bashrc; fi; unset _myshell_login
