#!/bin/sh
# Runs on a host under clush: MARK LIMIT COMMAND. Prints the command's stdout and stderr as they come, each on
# its own stream as lines of hex, and then its status on both. LIMIT is in bytes, and may be empty.
mark=$1 limit=$2

for program in dd od tr; do
  command -v "$program" >/dev/null || { echo "The host lacks $program, which runs under clush need." >&2; exit 127; }
done

encode() {
  sent=0
  while hex=$(dd bs=65536 count=1 2>/dev/null | od -An -v -tx1 | tr -d ' \t\n') && [ -n "$hex" ]; do
    echo "$mark data $hex"
    sent=$((sent + ${#hex} / 2))
    [ "$sent" -le "${limit:-$sent}" ] || break
  done
}

exec 4>&1
status=$(
  {
    {
      { "${SHELL:-sh}" -c "$3" 2>&3 3>&- 4>&- 5>&-; echo $? >&5; } | encode >&4
    } 3>&1 | encode >&2
  } 5>&1
)
echo "$mark end $status"
echo "$mark end $status" >&2
