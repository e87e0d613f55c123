# shellcheck shell=bash
# A function of a framework's library, which an earlier module may have brought.
if ! typeset -f @NAME@ >/dev/null; then
@CODE@
fi
