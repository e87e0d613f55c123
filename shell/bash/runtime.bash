# shellcheck shell=bash
# What the shared runtime needs done in bash's own way. bash parses the inside of $(...) again when it
# runs, with aliases on: hence the backslashes.

function _myshell_unaliased {
  local _myshell_was=-u _myshell_result=0
  ! shopt -q expand_aliases || _myshell_was=-s
  shopt -u expand_aliases
  "$@" || _myshell_result=$?
  shopt "$_myshell_was" expand_aliases
  return "$_myshell_result"
}

# Sources $_myshell_file as if at the top level: it sees no arguments, and what it declares is global.
function _myshell_source {
  local _myshell_sourced=0 _myshell_globals=''
  _myshell_source_here
  _myshell_unaliased eval "$_myshell_globals"
  return "$_myshell_sourced"
}

function _myshell_source_here {
  . "$_myshell_file" || _myshell_sourced=$?
  ! _myshell_may_declare || _myshell_globals=$(_myshell_as_globals "$(\local)")
}

# Listing locals takes a fork, which most files can be spared.
function _myshell_may_declare {
  local text='' sign='(^|[^[:alnum:]_.])(declare|typeset|source|eval|\.)[[:blank:]]'
  IFS= read -r -d '' text <"$_myshell_file" || :
  [[ $text =~ $sign ]]
}

function _myshell_as_globals {
  local _myshell_line _myshell_pattern='^(declare -[^ ]+ )?([A-Za-z_][A-Za-z0-9_]*)(=|$)'
  printf '%s\n' "$1" | while IFS= read -r _myshell_line; do
    [[ $_myshell_line =~ $_myshell_pattern ]] || continue
    _myshell_line=$(\declare -p "${BASH_REMATCH[2]}" 2>/dev/null) || continue
    if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 402)); then
      printf 'declare -g %s\n' "${_myshell_line#declare }"
    elif [[ $_myshell_line == 'declare -a'* ]]; then
      # There an array is printed as one quoted word.
      printf 'eval %s\n' "${_myshell_line#declare -* }"
    else
      printf '%s\n' "${_myshell_line#declare -* }"
      [[ ${_myshell_line%% "${BASH_REMATCH[2]}"*} != *x* ]] || printf 'export %s\n' "${BASH_REMATCH[2]}"
    fi
  done
}

# Takes the status that sourcing a file gave, and the file. A syntax error gives 2, or in bash 3 anything.
function _myshell_parses { [[ $1 != 2 && $BASH_VERSION != 3.* ]] || BASH_ENV='' "$BASH" -O extglob -n "$2" 2>/dev/null; }

function _myshell_definitions { _myshell_text=$([[ $# == 0 ]] || \declare -f -- "$@" || \:); }

# Takes a name, and definitions that include its own.
function _myshell_is_stub { [[ $'\n'$2 == *$'\n'"$1 () "$'\n{ \n    _myshell_'[dg]'o '* ]]; }

# Sets _myshell_found to the file of a program.
function _myshell_find_program {
  local rest="${PATH-}:"
  _myshell_found=$1
  while [[ $1 != */* && -n $rest ]]; do
    _myshell_found=${rest%%:*}/$1 rest=${rest#*:}
    [[ ! -f $_myshell_found || ! -x $_myshell_found ]] || break
  done
  [[ -f $_myshell_found && -x $_myshell_found ]]
}

function _myshell_is_inner { declare -F -- "$1" >/dev/null || compgen -b -X "!$1" >/dev/null; }

function _myshell_unhook_prompt {
  # shellcheck disable=SC2016 # The text of the hooks.
  local hook='"${_myshell_hook-:}" && :' timer='${_myshell_none[${_myshell_began:=$EPOCHREALTIME}]-}'
  # Where the user has built on the hook it stays, and does nothing.
  [[ ${PROMPT_COMMAND-} != "$hook" ]] || PROMPT_COMMAND=''
  PROMPT_COMMAND=${PROMPT_COMMAND-} PROMPT_COMMAND=${PROMPT_COMMAND#"$hook"$'\n'}
  [[ -z ${PS0-} ]] || PS0=${PS0/"$timer"/}
}

# For a terminal without colour, and a host that goes by another name.
function _myshell_adapt_prompt {
  local host="${MYSHELL_HOST-}"
  host=${host%%.*}
  [[ -z $host ]] || PS1=${PS1/\\h/${host//[![:alnum:]_-]/?}}
  [[ ${TERM:-dumb} == dumb || -n ${NO_COLOR-} ]] || return 0
  while [[ $PS1 == *'\['* ]]; do PS1=${PS1%%'\['*}${PS1#*'\]'}; done
}

# Before bash 5.2, \w hands control characters to the terminal.
function _myshell_guard_dir {
  # shellcheck disable=SC2016 # Expanded by the prompt.
  local safe='${PWD//[[:cntrl:]]/?}' plain='\w'
  if [[ $PWD == *[[:cntrl:]]* ]]; then
    _myshell_odd_dir=$PWD PS1=${PS1/"$plain"/$safe}
  elif [[ -n ${_myshell_odd_dir-} ]]; then
    _myshell_odd_dir='' PS1=${PS1%%"$safe"*}$plain${PS1#*"$safe"}
  fi
}
