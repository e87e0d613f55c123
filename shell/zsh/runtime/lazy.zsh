# What the shared runtime needs done in zsh's own way.

function _myshell_unaliased {
  [[ -o aliases ]] || { "$@"; return; }
  unsetopt aliases
  { "$@"; } always { setopt aliases; }
}

# Sources $_myshell_file as if at the top level: it sees no arguments, and what it declares is global.
function _myshell_source {
  local _myshell_sourced=0 _myshell_globals= _myshell_warns=
  local -a _myshell_outer
  [[ ! -o warn_create_global ]] || _myshell_warns=1
  unsetopt warn_create_global
  _myshell_list_locals
  _myshell_source_here
  _myshell_declare
  [[ -z $_myshell_warns ]] || setopt warn_create_global
  return "$_myshell_sourced"
}

function _myshell_source_here {
  # Else a plain `typeset -U path` would make an empty local one.
  local -x PATH="$PATH"
  local -a path=("${path[@]}") fpath=("${fpath[@]}")
  . "$_myshell_file" || _myshell_sourced=$?
  _myshell_as_globals
}

function _myshell_list_locals {
  emulate -L zsh
  _myshell_outer=(${(k)parameters[(R)*-local*]})
}

function _myshell_as_globals {
  emulate -L zsh
  local _myshell_name _myshell_type _myshell_value _myshell_flags
  for _myshell_name in ${${(k)parameters[(R)*-local*]}:|_myshell_outer} path fpath; do
    [[ $_myshell_name != (_myshell_*|PATH|FPATH) ]] || continue
    _myshell_type=$parameters[$_myshell_name] _myshell_flags=g
    eval "_myshell_value=\"\${(j: :)\${(@qkv)$_myshell_name}}\""
    case $_myshell_type in
      association*) _myshell_flags+=A _myshell_value="($_myshell_value)" ;;
      array*) _myshell_flags+=a _myshell_value="($_myshell_value)" ;;
      integer*) _myshell_flags+=i ;;
      float*) _myshell_flags+=F ;;
    esac
    [[ $_myshell_type != *-unique* ]] || _myshell_flags+=U
    [[ $_myshell_type != *-hideval* ]] || _myshell_flags+=H
    [[ $_myshell_type != *-export* ]] || _myshell_flags+=x
    [[ $_myshell_type != *-readonly* ]] || _myshell_flags+=r
    _myshell_globals+="typeset -$_myshell_flags $_myshell_name=$_myshell_value"$'\n'
  done
}

function _myshell_declare {
  emulate -L zsh -o no_aliases
  eval "$_myshell_globals"
}

# Takes the status that sourcing a file gave, and the file.
function _myshell_parses { [[ $1 != 126 ]]; }

function _myshell_definitions {
  emulate -L zsh
  local name
  _myshell_text=
  for name; do
    (( ! $+functions[$name] )) || _myshell_text+="function $name {"$'\n'"$functions[$name]"$'\n}\n'
  done
}

# Of the functions named, sets _myshell_stubs to those that are stubs, and _myshell_defined to the others that exist.
function _myshell_sort_functions {
  emulate -L zsh
  local name
  _myshell_stubs= _myshell_defined=
  for name; do
    case ${functions[$name]-none} in
      none) ;;
      *$'\n'*) _myshell_defined+=" $name" ;;
      *" use $name \"\$@\"" | *" use_script $name "*' "$@"') _myshell_stubs+=" $name" ;;
      *) _myshell_defined+=" $name" ;;
    esac
  done
}

# zsh exports no functions.
function _myshell_note_exports { :; }

function _myshell_list_aliases { print -rl -- ${(k)aliases}; }

function _myshell_list_exported { print -rl -- ${(k)parameters[(R)*-export*]}; }

# Sets _myshell_found to the file of a program.
function _myshell_find_program {
  emulate -L zsh
  local -a files=($1)
  [[ $1 == */* ]] || files=($^path/$1)
  for _myshell_found in $files; do
    [[ ! -f $_myshell_found || ! -x $_myshell_found ]] || return 0
  done
  return 1
}
