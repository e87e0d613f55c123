# shellcheck shell=bash disable=SC2170
# Runs a trial, and notes whether work that it started in the background goes on. All such work holds
# descriptor 8, so the reader sees no end before it is done.
[[ ! -t 0 ]] || tty >@FOLDER@/terminal
{
  { @TRIAL@ 8>&1 >&7 7>&-; echo; } | {
    read -r line
    SECONDS=0
    read -r -t @SECONDS@ line
    [ "$SECONDS" -lt @SECONDS@ ] || : >@FOLDER@/lingers
  }
} 7>&1
