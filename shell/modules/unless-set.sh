# shellcheck shell=bash disable=SC2157
# A variable of a framework's library. The user's own value stays.
if [[ -z @VALUE@ ]]; then
@CODE@
fi
