#!/bin/sh
# Runs on a host under clush: DESTINATION NAME..., with a tar archive of the names on stdin.
# cp then places them as scp would: into a folder or under a new name, and into a file that is there.
destination=$1
shift

dir=$(mktemp -d "${TMPDIR:-/tmp}/dt.XXXXXX") || exit
trap 'chmod -R u+w "$dir"; rm -rf "$dir"' EXIT
trap 'exit 1' HUP INT PIPE TERM

(cd "$dir" && tar -xof -) || exit
for name do
  shift
  set -- "$@" "$dir/$name"
done
cp -R -- "$@" "$destination"
