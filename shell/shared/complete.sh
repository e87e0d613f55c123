# shellcheck shell=bash
# Tab, for myshell and its tools. The build writes their words as the function _myshell_lookup.

# Takes the words of the command line up to the cursor. Sets _myshell_words to the fixed words that may come
# next, and _myshell_names to lines of what a plugin offers there. Fails for a command that is not ours.
function _myshell_next_words {
  # zsh: emulate -L zsh -o no_aliases
  local key="$1" flag='' place=0 _myshell_flags _myshell_offer
  [[ -r $_myshell_completions ]] && . "$_myshell_completions" && _myshell_lookup "$key" || return
  shift
  while (($# > 1)); do
    # bash makes three words of --flag=value.
    if [[ $1 == = ]]; then :
    elif [[ -n $flag ]]; then flag=''
    elif [[ $1 == -* ]]; then ! _myshell_lookup "$key $1" || flag=$1
    elif ((place == 0)) && _myshell_lookup "$key $1"; then key+=" $1"
    else place=$((place + 1))
    fi
    shift
  done
  _myshell_lookup "$key${flag:+ $flag}"
  if [[ -z $flag && $1 == -* ]]; then
    _myshell_words=("${_myshell_flags[@]}")
    return
  fi
  [[ -n $flag ]] || _myshell_lookup "$key #$place" || :
  [[ -n $_myshell_offer ]] || return 0
  # A name that would need quoting is left out.
  _myshell_names=$("${_myshell_offer% *}" "${_myshell_offer#* }" "${flag:-$place}" 2>/dev/null </dev/null |
    LC_ALL=C \command grep -x '[[:alnum:]_][[:alnum:]_.:@+,/-]*') || :
}

# For plugins' offers: what is in the folders of a list such as PATH.
function _myshell_print_entries {
  local rest="$1:"
  while [[ -n $rest ]]; do
    [[ $rest != /* ]] || command ls -- "${rest%%:*}" || :
    rest=${rest#*:}
  done
}

# The names in ssh's config and known_hosts.
function _myshell_print_hosts {
  { command cat ~/.ssh/config ~/.ssh/known_hosts || :; } | command awk '
    { sub(/\r$/, "") }
    tolower($1) == "host" { for (i = 2; i <= NF && $i !~ /^#/; i++) print $i }
    $2 ~ /^(ssh|ecdsa|sk)-/ && $3 ~ /^AAAA/ { gsub(/\[|\]:[0-9]+/, "", $1); gsub(/,/, "\n", $1); print $1 }'
}

# A lazy function may bring a completion of its own, so Tab loads it.
function _myshell_load_for_tab {
  local _myshell_text
  _myshell_definitions "$1"
  case $_myshell_text in
    *'_myshell_go "'* | *"_myshell_do lazy $1 "*) _myshell_load "$1" ;;
    *"_myshell_do import $1 "*) _myshell_load_import "$1" ;;
  esac >/dev/null 2>&1
}
