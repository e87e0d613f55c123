# shellcheck shell=bash disable=SC2157
@CHOOSE@
if [[ -n $_myshell_with_@NAME@ ]]; then
@CODE@
fi
