# shellcheck shell=bash

_myshell_machine=${HOSTNAME-}

function _myshell_completes { complete -o default -o bashdefault -F _myshell_tab -- "$@"; }

function _myshell_tab { _myshell_do complete "$@"; }
