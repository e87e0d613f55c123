# shellcheck shell=bash

function _myshell_tab { _myshell_do complete "$@"; }

function _myshell_register_tab { complete -o default -o bashdefault -F _myshell_tab "$@"; }
