# shellcheck shell=bash
# Loading the file behind a stub. The user's code runs inside these functions and under the user's options,
# so every variable here has our prefix, and nothing here may depend on an option.

# _myshell_units has three words for each unit: the functions that it provides, those it defines that are
# another's, and its files.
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

# Takes the name of a function, the script that lazyimport was given, and the folder of that call.
function _myshell_load_script {
  local _myshell_name="$1" _myshell_kind=import _myshell_found _myshell_import_words
  printf -v _myshell_import_words '%q ' "$@"
  # shellcheck disable=SC2088 # A tilde that was quoted.
  case $2 in
    /*) set -- "$2" ;;
    '~/'*) set -- "$HOME${2:1}" ;;
    *) set -- "$_myshell_config/$2" "$_myshell_config/functions/$2" "$3/$2" ;;
  esac
  for _myshell_found in "$@" "$1"; do
    [[ -f $_myshell_found || ! -f $_myshell_found.sh ]] || _myshell_found+=.sh
    [[ ! -f $_myshell_found ]] || break
  done
  _myshell_load_unit "$_myshell_name" '' "$_myshell_found"
}

function _myshell_load_unit {
  local _myshell_unit_stubs="$_myshell_name" _myshell_restore='' _myshell_file _myshell_failed=0 _myshell_load_only=''
  _myshell_set_aside "$1" "$2"
  _myshell_note_exports
  shift 2
  # A file may ask whether its functions exist yet.
  eval "\\unset -f $_myshell_unit_stubs"
  for _myshell_file in "$@"; do
    shift
    # All files but the last are a library that other units share.
    (($# == 0)) || [[ $_myshell_libraries != *":$_myshell_file:"* ]] || continue
    _myshell_load_file || { _myshell_failed=$? && break; }
    (($# == 0)) || _myshell_libraries+=":$_myshell_file:"
  done
  if ((_myshell_failed == 0)) && ! typeset -f "$_myshell_name" >/dev/null; then
    printf 'myshell: %s does not define %s.\n' "$_myshell_file" "$_myshell_name" >&2
    _myshell_failed=127
  fi
  eval "_myshell_keep_stubs $_myshell_unit_stubs"
  _myshell_unaliased eval "$_myshell_restore"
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

# Takes the first two words of a unit. Its other stubs are added to _myshell_unit_stubs, and _myshell_restore
# gets the code that brings back the functions that the user or another unit has defined.
function _myshell_set_aside {
  @STANDARD_OPTIONS@
  [[ $1$2 != "$_myshell_name" ]] || return 0
  local own="$1" others="$2" name kept='' _myshell_stubs _myshell_defined _myshell_text
  eval "_myshell_sort_functions $own"
  [[ "$_myshell_stubs " != *" $_myshell_name "* ]] || _myshell_unit_stubs=''
  _myshell_unit_stubs+=$_myshell_stubs
  eval "\\set -- $_myshell_defined"
  for name in "$@"; do
    [[ $name == "$_myshell_name" || "$_myshell_loaded " == *" $name "* ]] || kept+=" $name"
  done
  [[ -z $others ]] || _myshell_restore="unset -f $others 2>/dev/null || :"$'\n'
  eval "_myshell_definitions $kept $others"
  _myshell_restore+=$_myshell_text$'\n'
}

# Puts back each stub that the load did not replace, so that it works once the file is mended.
function _myshell_keep_stubs {
  local name
  for name in "$@"; do
    if ((_myshell_failed == 0)) && @IS_FUNCTION@ "$name"; then
      [[ $_myshell_kind != lazy ]] || _myshell_loaded+=" $name"
    elif [[ $_myshell_kind == lazy ]]; then
      eval "function $name { $_myshell_via use $name \"\$@\";}"
    else
      eval "function $name { $_myshell_via use_script $_myshell_import_words\"\$@\";}"
    fi
  done >/dev/null
}

# The functions that have been loaded, and the libraries.
_myshell_loaded=${_myshell_loaded-} _myshell_libraries=${_myshell_libraries-}
