#!/bin/sh
# ssh calls this with its question. Only the one for a password is answered, never the one about a host key.
case $1 in
  *[Pp]assword: | *[Pp]assword:' ' | *'Password for '*) printf '%s\n' "$DT_PASSWORD" ;;
  *) exit 1 ;;
esac
