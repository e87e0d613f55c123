# shellcheck shell=bash

# Tab offers the hosts and tags of the host file, or else ssh's hosts.
function _myshell_dt_complete {
  local file="${DTOOLS_DB:-$HOME/.dtdb}"
  [[ "$MYSHELL_TAB_COMMAND $MYSHELL_TAB_PLACE" == 'dt 0' || "$MYSHELL_TAB_COMMAND $MYSHELL_TAB_PLACE" == 'ssh-keysend 1' ]] || return 0
  [[ -e $file ]] || { myshell_offer hosts; return; }
  # Only dt itself can read an Ansible inventory.
  if [[ -d $file ]] || command grep -qE '^\[[^]:]*]|ansible_|^[[:alnum:]_-]+:[[:space:]]*$' "$file"; then
    myshell dt all list 2>/dev/null </dev/null | command awk -F '[: ]' '{ print $5; for (i = 6; i <= NF; i++) if ($i != "") print "tag:" $i }'
    return
  fi
  command awk '
    { sub(/(^|[ \t])#.*|\r$/, "") }
    NF { sub(/\|.*/, "", $1); sub(/.*@/, "", $1); sub(/:[0-9]+$/, "", $1); print $1 }
    { for (i = 2; i <= NF; i++) print "tag:" $i }' "$file"
}
