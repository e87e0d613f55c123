# shellcheck shell=bash
# Another shell may read .bashrc too, and so may a bash that runs as sh. Any of them can parse this line.
case ${BASH_VERSINFO+$BASH} in '' | */sh) \return 0 ;; esac
