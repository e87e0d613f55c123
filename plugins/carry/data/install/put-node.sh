#!/bin/sh
# Takes the folder to install into, with Node on stdin. If it cannot run here, nothing is left.
dir=$1 made=$1
while [ ! -e "${made%/*}/" ]; do made=${made%/*}; done
if [ -e "$dir" ]; then made=$dir/node.new; fi
trap 'rm -rf "$made"' EXIT
trap 'exit 1' HUP INT PIPE TERM

mkdir -p "$dir" && cat >"$dir/node.new" && chmod 755 "$dir/node.new" || exit
"$dir/node.new" --eval 0 || exit 3
mv -f "$dir/node.new" "$dir/node" && trap - EXIT
