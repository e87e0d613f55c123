#!/bin/sh
# Runs on a host: DESTINATION NAME..., with a tar archive of the names on stdin. Leaves their paths in "$@",
# for copy.sh or install.sh, which follows this text.
# shellcheck disable=SC2034 # For those scripts.
destination=$1 beside=''
shift

dir=$(mktemp -d "${TMPDIR:-/tmp}/dt.XXXXXX") || exit
trap 'chmod -R u+w "$dir"; rm -rf "$dir" ${beside:+"$beside"}' EXIT
trap 'exit 1' HUP INT PIPE TERM

(cd "$dir" && tar -xof -) || exit
for name do
  shift
  set -- "$@" "$dir/$name"
done
