# shellcheck shell=bash
# The head of an init that has no files of its own: it holds the runtime, and is never stale.
_myshell_runtime=@KIND@
@RUNTIME@
function _myshell_fresh { :; }
