#!/bin/sh
# Runs on a host: FILE. Copies it to a name with its checksum, so that runs from cron do not pile up copies.
[ -f "$1" ] || exit 0
sum=$(cksum <"$1") || exit 73
[ -e "$1.dt-${sum%%[!0-9]*}" ] || cp -p "$1" "$1.dt-${sum%%[!0-9]*}" || exit 73
