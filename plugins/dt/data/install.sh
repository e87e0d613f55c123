#!/bin/sh
# Follows unpack.sh, as root. Each file is made ready beside its place and then renamed, so that no reader
# ever finds a part of it.

fail() {
  printf '%s\n' "$1" >&2
  exit 1
}

install_file() {
  target=$2 links=0
  while [ -h "$target" ]; do
    [ $((links += 1)) -le 40 ] || fail "$2: Too many levels of symbolic links"
    link=$(readlink "$target") || exit
    case $link in
      /*) target=$link ;;
      *) target=${target%/*}/$link ;;
    esac
  done
  [ -d "${target%/*}/" ] || fail "${target%/*}: No such directory"
  [ -f "$target" ] || [ ! -e "$target" ] || fail "$2: Not a regular file"
  beside=$(mktemp -d "${target%/*}/.dt.XXXXXX") || exit
  # A copy of the old file has its owner and mode, and keeps them as it is filled anew.
  if [ -e "$target" ]; then
    cp -a "$target" "$beside/new" && cat "$1" >"$beside/new"
  else
    cp "$1" "$beside/new"
  fi || exit
  mv -f "$beside/new" "$target" && rmdir "$beside" || exit
  beside=''
}

install_path() {
  if [ -d "$1" ] && [ ! -e "$2" ]; then
    # A new folder replaces nothing, and cp gives it the mode of the one that was sent.
    cp -R "$1" "$2" || exit
  elif [ -d "$1" ]; then
    [ -d "$2" ] || fail "$2: Not a directory"
    for entry in "$1"/* "$1"/.[!.]* "$1"/..?*; do
      [ ! -e "$entry" ] || install_path "$entry" "$2/${entry##*/}"
    done
  else
    install_file "$1" "$2"
  fi
}

if [ -d "${destination:?}" ]; then
  for path do install_path "$path" "${destination%/}/${path##*/}"; done
elif [ $# = 1 ]; then
  install_path "$1" "$destination"
else
  fail "$destination: No such directory"
fi
