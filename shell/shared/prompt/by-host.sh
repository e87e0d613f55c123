# shellcheck shell=bash
# For a prompt that is off on some hosts.
@SWITCH@
if [[ -n $_myshell_has_prompt ]]; then
@CODE@
fi
