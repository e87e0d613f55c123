# shellcheck shell=bash

# Tab offers the hosts and tags of the host file, or else ssh's hosts.
function _myshell_offer_dt {
  local file="${DTOOLS_DB:-$HOME/.dtdb}"
  [[ "$1 $2" == 'dt 0' || "$1 $2" == 'ssh-keysend 1' ]] || return 0
  [[ -f $file ]] || { _myshell_print_hosts; return; }
  command awk '
    { sub(/(^|[ \t])#.*|\r$/, "") }
    NF { sub(/\|.*/, "", $1); sub(/.*@/, "", $1); sub(/:[0-9]+$/, "", $1); print $1 }
    { for (i = 2; i <= NF; i++) print "tag:" $i }' "$file"
}
