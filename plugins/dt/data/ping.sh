#!/bin/sh
# HOST [PING-OPTION...]. Sends one ping, from this machine or from a proxy.
host=$1 family=any
shift
export LC_ALL=C

# The flag for how long to wait differs.
case $(uname) in
  Linux) exec ping -n -c 1 -W 3 "$@" -- "$host" ;;
  OpenBSD | NetBSD) wait=-w ;;
  *) wait=-t ;;
esac
command -v ping6 >/dev/null || exec ping -n -c 1 "$wait" 3 "$@" -- "$host"

# On macOS each family has a program of its own. Neither takes -4 or -6, and ping6 has no time limit.
case $host in *:*) family=-6 ;; esac
for option do
  shift
  case $option in
    -4 | -6) family=$option ;;
    *) set -- "$@" "$option" ;;
  esac
done
if [ "$family" != -6 ]; then
  { errors=$(ping -n -c 1 "$wait" 3 "$@" -- "$host" 2>&1 >&3); } 3>&1
  status=$?
  # 68 is for a name that has no IPv4 address.
  [ "$family $status" = 'any 68' ] || { printf %s "$errors" >&2; exit "$status"; }
fi
exec ping6 -n -c 1 "$@" -- "$host"
