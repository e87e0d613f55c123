#!/bin/sh
# Runs on a host: INTERPRETER ITS-ARGUMENT NAME [ARG...], with the script on stdin.
# Naming the interpreter makes a script run where the temporary folder allows no programs.
interpreter=$1 argument=$2 name=$3
shift 3

for base in "${TMPDIR:-/tmp}" "$HOME" ''; do
  [ -n "$base" ] || { echo 'There is no folder to put the script in.' >&2; exit 1; }
  dir=$(mktemp -d "$base/dt.XXXXXX" 2>/dev/null) && break
  dir=$base/dt.$$
  mkdir -m 700 "$dir" 2>/dev/null && break
done
trap 'rm -rf "$dir"' EXIT
trap 'exit 1' HUP INT PIPE TERM

cat >"$dir/$name" && chmod 700 "$dir/$name" || exit
${interpreter:+"$interpreter"} ${argument:+"$argument"} "$dir/$name" "$@" </dev/null
