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

# Takes the status that sourcing a file gave, and the file. A syntax error gives 2, or before bash 5.1 anything.
function _myshell_parses { [[ $1 != 2 && $BASH_VERSION != [34].* && $BASH_VERSION != 5.0.* ]] || BASH_ENV='' "$BASH" -O extglob -n "$2" 2>/dev/null; }

function _myshell_definitions { _myshell_text=$([[ $# == 0 ]] || \declare -f -- "$@" || \:); }

# Of the functions named, sets _myshell_stubs to those that are stubs, and _myshell_defined to the others that exist.
function _myshell_sort_functions {
  local sorted
  sorted=$([[ $# == 0 ]] || { \declare -f -- "$@" || \:; } | _myshell_print_sorted)
  _myshell_stubs=${sorted%|*} _myshell_defined=${sorted#*|}
}

# A stub is printed as four lines, of which the third names it.
function _myshell_print_sorted {
  local LC_ALL=C line name='' stubs='' defined=''
  while IFS= read -r line; do
    if [[ $line == [!' ']*' () ' ]]; then
      name=${line%' () '}
    elif [[ -n $name && $line != '{ ' ]]; then
      [[ $line == *" use $name \"\$@\"" || $line == *" use_script $name "*' "$@"' ]] && stubs+=" $name" || defined+=" $name"
      name=''
    fi
  done
  printf '%s|%s' "$stubs" "$defined"
}

# `unset -f` drops an `export -f`, so this adds it to _myshell_restore. Printing fails, on a closed stdout,
# only if there is an exported function to print, which spares most shells the fork.
function _myshell_note_exports {
  ! export -pf 2>/dev/null >&- || return 0
  local line
  while IFS= read -r line; do
    [[ " $_myshell_unit_stubs " != *" ${line##* } "* ]] || _myshell_restore+="export -f ${line##* }"$'\n'
  done <<<"$(\declare -Fx)"
}

function _myshell_list_aliases { compgen -a || :; }

function _myshell_list_exported { compgen -e || :; }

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
