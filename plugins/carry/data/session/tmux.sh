#!/bin/sh
# Stands in for tmux. A server reads its config only as it starts, so one that is running stays as it is.
config=${0%/*}/tmux.conf
while getopts :c:f:L:S:T: flag; do
  [ "$flag" != f ] || config=${0%/*}/tmux-windows.conf
done

# tmux runs every command through the account's shell, and that of a service account runs none.
case ${SHELL-} in
  */nologin | */false) export SHELL=/bin/sh ;;
esac
exec tmux -f "$config" "$@"
