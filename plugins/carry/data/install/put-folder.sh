#!/bin/sh
# Takes a folder, and then a command that must work inside the new one. Stdin is a tar archive of its content.
# What was there gives way only once the new one is whole.
dir=$1
shift
new=$dir.new.$$
trap 'rm -rf "$new"' EXIT
trap 'exit 1' HUP INT PIPE TERM

mkdir -p "$new" && (cd "$new" && tar -xof - && "$@" >/dev/null) || exit
[ ! -e "$dir" ] || mv "$dir" "$dir.old.$$" || exit
mv "$new" "$dir" && rm -rf "$dir.old.$$"
