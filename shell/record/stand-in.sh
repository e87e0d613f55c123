# shellcheck shell=bash
# Takes the place of a program that would start or reach something, so that a trace only shows the call.
function @PROGRAM@ { case "$*" in *complet* | *--version | -V) command @PROGRAM@ "$@" ;; *) return 1 ;; esac; }
