# shellcheck shell=sh
# The first command of an export. Other shells pass over the rest.
[ -n "${BASH_VERSION-}${ZSH_VERSION-}" ] || return 0
