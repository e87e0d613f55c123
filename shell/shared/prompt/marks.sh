# shellcheck shell=bash
# `prompt.git: status` in the classic prompt.
function _myshell_marks_hook { _myshell_do classic_marks; }
_myshell_prompt_hooks+=(_myshell_marks_hook)
