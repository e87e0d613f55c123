#!/bin/sh
# Runs on a host under clush: MARK LIMIT COMMAND. Prints the command's stdout, then its stderr with its
# status at the end, as lines of hex.
mark=$1 limit=$2

encode() {
  { head -c "$limit" | od -An -v -tx1 | tr -d ' \t\n'; echo; } | fold -w 8000 | sed "s/^/$mark $1 /"
}

exec 4>&1
errors=$(
  {
    { "${SHELL:-sh}" -c "$3" 2>&3 3>&- 4>&-; echo "$mark:$?" >&3; } | encode stdout >&4
  } 3>&1 | encode stderr
)
printf '%s\n' "$errors" "$mark end"
