# shellcheck shell=bash
[[ -z $_myshell_nested_login ]] || _myshell_do keep_ahead @PATTERNS@
