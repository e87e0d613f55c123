# shellcheck shell=bash
# The first call of a stub. The user's code runs inside these functions and under the user's options,
# so every variable here has our prefix, and nothing here may depend on an option.

function _myshell_do { _myshell_job "$@"; }

function _myshell_job {
  local _myshell_name="$1"
  shift
  "_myshell_$_myshell_name" "$@"
}

# A stub that gives only its name: a unit's function, or else a tool.
function _myshell_named {
  if [[ " $_myshell_lazies " == *" $1 "* ]]; then _myshell_lazy "$@"; else _myshell_tool "$@"; fi
}

function _myshell_lazy { _myshell_load "$1" && "$@"; }

function _myshell_import { _myshell_load_import "$1" && "$@"; }

# A unit is three words: the functions it provides, those it defines that are another's, and its files.
function _myshell_load {
  local _myshell_name="$1" _myshell_kind=lazy
  eval "\\set -- $_myshell_units"
  while (($# >= 3)); do
    if [[ " $1 " == *" $_myshell_name "* ]]; then
      eval "_myshell_load_unit \"\$1\" \"\$2\" $3"
      return
    fi
    shift 3
  done
  printf 'myshell: %s is no longer defined. Run "myshell reload".\n' "$_myshell_name" >&2
  return 127
}

function _myshell_load_import {
  local _myshell_name="$1" _myshell_kind=import _myshell_script='' _myshell_base='' _myshell_found
  set -- "${_myshell_imports[@]}"
  while (($# >= 3)); do
    [[ $1 != "$_myshell_name" ]] || _myshell_script=$2 _myshell_base=$3
    shift 3
  done
  # shellcheck disable=SC2088 # A tilde that was quoted.
  case $_myshell_script in
    /*) set -- "$_myshell_script" ;;
    '~/'*) set -- "$HOME${_myshell_script:1}" ;;
    *) set -- "$_myshell_config/$_myshell_script" "$_myshell_config/functions/$_myshell_script" "$_myshell_base/$_myshell_script" ;;
  esac
  for _myshell_found in "$@" "$1"; do
    [[ -f $_myshell_found || ! -f $_myshell_found.sh ]] || _myshell_found+=.sh
    [[ ! -f $_myshell_found ]] || break
  done
  _myshell_load_unit "$_myshell_name" '' "$_myshell_found"
}

function _myshell_load_unit {
  # zsh: typeset -g _myshell_libraries="${_myshell_libraries-}"
  local _myshell_stubs="$_myshell_name" _myshell_restore='' _myshell_file _myshell_failed=0
  _myshell_set_aside "$1" "$2"
  shift 2
  # A file may ask whether its functions exist yet.
  eval "\\unset -f $_myshell_stubs"
  for _myshell_file in "$@"; do
    shift
    # All files but the last are a library that other units share.
    (($# == 0)) || [[ ${_myshell_libraries-} != *":$_myshell_file:"* ]] || continue
    _myshell_load_file || { _myshell_failed=$? && break; }
    (($# == 0)) || _myshell_libraries+=":$_myshell_file:"
  done
  if ((_myshell_failed == 0)) && ! typeset -f "$_myshell_name" >/dev/null; then
    printf 'myshell: %s does not define %s.\n' "$_myshell_file" "$_myshell_name" >&2
    _myshell_failed=127
  fi
  _myshell_unaliased eval "$_myshell_restore"
  eval "_myshell_keep_stubs $_myshell_stubs"
  return "$_myshell_failed"
}

function _myshell_load_file {
  if [[ $_myshell_runtime == exported ]] && _myshell_is_carried; then _myshell_load_carried; return; fi
  if [[ ! -f $_myshell_file || ! -r $_myshell_file ]]; then
    printf 'myshell: %s should define %s, but cannot be read.\n' "$_myshell_file" "$_myshell_name" >&2
    return 127
  fi
  # The status of a file's last command means nothing. A syntax error has been reported by the shell.
  _myshell_unaliased _myshell_source </dev/null || _myshell_parses "$?" "$_myshell_file"
}

# Sorts the other functions of a unit: stubs are added to _myshell_stubs, and _myshell_restore gets the
# code that brings back those that the user or another unit has defined.
function _myshell_set_aside {
  # zsh: emulate -L zsh
  [[ $1$2 != "$_myshell_name" ]] || return 0
  local own="$1" others="$2" name all _myshell_text
  eval "\\set -- $own $others"
  _myshell_definitions "$@"
  all=$_myshell_text
  for name in "$@"; do
    if [[ $name == "$_myshell_name" ]]; then
      continue
    elif ! typeset -f "$name" >/dev/null; then
      [[ " $others " != *" $name "* ]] || _myshell_restore+="unset -f $name 2>/dev/null || :"$'\n'
    elif [[ " $own " == *" $name "* ]] && _myshell_is_stub "$name" "$all"; then
      _myshell_stubs+=" $name"
    elif [[ " $others " == *" $name "* || "${_myshell_loaded-} " != *" $name "* ]]; then
      _myshell_definitions "$name"
      _myshell_restore+=$_myshell_text$'\n'
    fi
  done
}

# Puts back each stub that the load did not replace, so that it works once the file is mended.
function _myshell_keep_stubs {
  # zsh: emulate -L zsh
  local name
  for name in "$@"; do
    if ((_myshell_failed != 0)) || ! typeset -f "$name" >/dev/null; then
      eval "function $name { _myshell_do $_myshell_kind $name \"\$@\"; }"
    elif [[ $_myshell_kind == lazy ]]; then
      _myshell_loaded+=" $name"
    fi
  done
}

# A deferred alias: NAME, then a program and its command for each choice, `--`, and the arguments.
function _myshell_first {
  local _myshell_name="$1" _myshell_choice='' _myshell_sought='' _myshell_found
  shift
  while [[ $1 != -- ]]; do
    if [[ -z $_myshell_choice ]]; then
      if _myshell_find_program "$1" || _myshell_is_inner "$1"; then _myshell_choice=$2; fi
      _myshell_sought+="${_myshell_sought:+, }$1"
    fi
    shift 2
  done
  shift
  if [[ -z $_myshell_choice ]]; then
    printf '%s: None of these is installed: %s.\n' "$_myshell_name" "$_myshell_sought" >&2
    return 127
  fi
  # shellcheck disable=SC2139 # Meant to expand now.
  alias -- "$_myshell_name=$_myshell_choice"
  _myshell_unaliased eval "function _myshell_chosen { $_myshell_choice \"\$@\"; }"
  _myshell_chosen "$@"
}
