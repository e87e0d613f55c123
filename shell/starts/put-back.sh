#!/bin/sh
# Puts start-up files back once its input ends, which it does however setup ends.
# It takes three words for each: the file, its old self (empty if it had none), and a twin of the trial version.
trap '' HUP INT TERM
read -r _

while [ $# -ge 3 ]; do
  # A file that was edited in the meantime stays. Its trial block does nothing.
  if [ -f "$3" ] && [ "$(cat "$1")" = "$(cat "$3")" ]; then
    if [ -n "$2" ]; then mv -f "$2" "$1"; else rm -f "$1"; fi
  fi
  rm -f "$3" ${2:+"$2"}
  shift 3
done
