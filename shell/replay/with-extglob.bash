# shellcheck shell=bash
# bash parses a function that uses extended patterns only while this option is on.
shopt -q extglob && _myshell_extglob=-s || _myshell_extglob=-u
shopt -s extglob
@CODE@
shopt "$_myshell_extglob" extglob
