# shellcheck shell=bash
# Tab, for myshell, its tools and the commands under `complete`. The build writes the fixed words of every
# command as the function _myshell_lookup.

# Takes the words of the command line up to the cursor. Sets _myshell_words to the fixed words that may come
# next, and _myshell_names to the lines that a function offers there. Fails for a command that is not ours.
function _myshell_next_words {
  @STANDARD_OPTIONS@
  local key="$1" flag='' place=0 completers=" ${_myshell_completers-}" _myshell_flags _myshell_offer _myshell_line
  local file="$_myshell_data/hosts/$_myshell_machine_id/completions.$_myshell_shell"
  _myshell_line=("$@")
  [[ ! -r $file ]] || . "$file"
  if [[ $completers == *" $1="* ]]; then
    completers=${completers##*" $1="}
    _myshell_ask_completer "${completers%% *}" '' ''
    return
  fi
  [[ -r $file ]] && _myshell_lookup "$key" || return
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
  [[ -z $_myshell_offer ]] || _myshell_ask_completer "${_myshell_offer%% *}" "${_myshell_offer#* }" "${flag:-$place}"
}

# Takes a function, and for a tool the command and the place in it. The subshell keeps a broken one harmless.
function _myshell_ask_completer {
  local MYSHELL_TAB_COMMAND="$2" MYSHELL_TAB_PLACE="$3"
  _myshell_names=$(_myshell_run_completer "$1" 2>/dev/null </dev/null | LC_ALL=C \command grep -v '[[:cntrl:]]') || :
}

function _myshell_run_completer {
  # shellcheck disable=SC2317 # The completer calls it.
  function myshell_offer { "_myshell_offer_$1" "${2-}"; }
  typeset -f "$1" >/dev/null || _myshell_load "$1" >/dev/null || :
  "$1" "${_myshell_line[@]}"
}

# A lazy function may bring a completion of its own, so Tab loads it.
function _myshell_load_for_tab { _myshell_load_if_stub "$1" >/dev/null 2>&1; }
