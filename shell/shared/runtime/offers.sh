# shellcheck shell=bash
# What a completer may ask of `myshell_offer`. The build writes one more, _myshell_offer_keys.

# What is in the folders of a list such as PATH.
function _myshell_offer_entries {
  local rest="$1:"
  while [[ -n $rest ]]; do
    [[ $rest != /* ]] || command ls -- "${rest%%:*}" || :
    rest=${rest#*:}
  done
}

# What is in a folder of the config dir.
function _myshell_offer_config { command ls -- "$_myshell_config/$1"; }

# The names in ssh's config and known_hosts.
function _myshell_offer_hosts {
  { command cat ~/.ssh/config ~/.ssh/known_hosts || :; } | command awk '
    { sub(/\r$/, "") }
    tolower($1) == "host" { for (i = 2; i <= NF && $i !~ /^#/; i++) if ($i !~ /[*?!]/) print $i }
    $1 !~ /^[|@#]/ && $2 ~ /^(ssh|ecdsa|sk)-/ && $3 ~ /^AAAA/ { gsub(/\[|\]:[0-9]+/, "", $1); gsub(/,/, "\n", $1); print $1 }'
}
