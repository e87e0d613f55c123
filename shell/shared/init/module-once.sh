# shellcheck shell=bash
# A part of a module that a reload, or a second `source ~/.bashrc`, does not run again.
if [[ ${_myshell_modules-} != *@ID@* ]]; then
_myshell_modules+=@ID@
@CODE@
fi
