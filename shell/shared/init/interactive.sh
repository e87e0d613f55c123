# shellcheck shell=bash
if [[ $- == *i* ]]; then
@CODE@
fi
