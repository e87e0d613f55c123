#!/bin/sh
# Prints what an install must know of this host, as lines of `myshell: KEY VALUE`. Changes nothing.
# Takes the folder to install into, from the home, and a dotfiles remote that is a path.
fact() { printf 'myshell: %s %s\n' "$1" "$2"; }

fact system "$(uname -s)"
fact machine "$(uname -m)"
fact home "$HOME"
for program in tar bash zsh; do
  command -v "$program" >/dev/null && fact "$program" yes
done
node=$(command -v node) && fact node "$node" && fact nodeVersion "$("$node" --version 2>/dev/null)"
[ ! -x "$HOME/$1/node" ] || fact sentNodeVersion "$("$HOME/$1/node" --version 2>/dev/null)"
data=${XDG_DATA_HOME:-$HOME/.local/share}/myshell
fact dataDir "$data"
[ ! -e "$data/init.bash" ] || fact myshell yes
config=${MYSHELL_CONFIG_DIR:-${XDG_CONFIG_HOME:-$HOME/.config}/myshell}
[ -e "$config" ] || [ -e "$HOME/.myshell" ] || fact freeConfigDir "$config"
[ -z "$2" ] || [ ! -r "$2" ] || fact reachesRemote yes
fact end yes
