#!/bin/sh
# Runs on a host: INTERPRETER ITS-ARGUMENT NAME SIZE [ARG...]. Stdin holds the script, of SIZE bytes, and then its input.
# Naming the interpreter makes a script run where the temporary folder allows no programs.
interpreter=$1 argument=$2 name=$3 size=$4
shift 4

for base in "${TMPDIR:-/tmp}" "$HOME" ''; do
  [ -n "$base" ] || { echo 'There is no folder to put the script in.' >&2; exit 1; }
  dir=$(mktemp -d "$base/dt.XXXXXX" 2>/dev/null) && break
  dir=$base/dt.$$
  mkdir -m 700 "$dir" 2>/dev/null && break
done
trap 'rm -rf "$dir"' EXIT
trap 'exit 1' HUP INT PIPE TERM

# head may read past the script. dd does not, but takes only what the pipe holds at that moment.
: >"$dir/$name" && chmod 700 "$dir/$name" || exit
left=$size
while [ "$left" -gt 0 ]; do
  dd bs=$((left < 1048576 ? left : 1048576)) count=1 >>"$dir/$name" 2>/dev/null
  before=$left left=$((size - $(wc -c <"$dir/$name")))
  [ "$left" -lt "$before" ] || { echo "The script did not arrive whole in $base." >&2; exit 1; }
done
${interpreter:+"$interpreter"} ${argument:+"$argument"} "$dir/$name" "$@"
