# shellcheck shell=bash

_myshell_machine=${HOSTNAME-}

# Runs a job of the runtime, which replaces this function as it loads.
function _myshell_do { . "$_myshell_runtime" && _myshell_job "$@"; }

# The body of most stubs. It is short because there are many.
function _myshell_go { _myshell_do named "${FUNCNAME[1]}" "$@"; }

function _myshell_tab { _myshell_do complete "$@"; }
