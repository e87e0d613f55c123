# shellcheck shell=bash
# What an export does differently from an init. Its files are parts of _myshell_parts.

# Where the host has a myshell of its own, a fallback gives way to the tool.
[[ ! -r ${_myshell_cli-} ]] || _myshell_lazies=@LAZIES@

# Takes a file's name, and sets _myshell_part to its place.
function _myshell_has_part {
@PARTS@
}

# A pipe cannot be read a second time to find out.
function _myshell_may_declare { :; }

# Tools work where this host has a myshell of its own.
function _myshell_run {
  local _myshell_found _myshell_caller=myshell
  if [[ -r ${_myshell_cli-} && -x ${_myshell_node-} ]]; then
    "$_myshell_node" "$_myshell_cli" "$@"
  elif _myshell_find_program myshell; then
    "$_myshell_found" "$@"
  elif [[ ${1-} == export ]]; then
    shift
    (_myshell_export_again "$@")
  else
    [[ ${1-} != --function ]] || _myshell_caller=$2
    printf '%s: This needs myshell installed on this host.\n' "$_myshell_caller" >&2
    return 127
  fi
}

# Whether the file that the loader wants has come along. lazyimport asks for a path in the config dir.
function _myshell_is_carried {
  local _myshell_sought="$_myshell_file"
  [[ $_myshell_kind != import ]] || _myshell_sought=${_myshell_file#"$_myshell_config"/}
  _myshell_has_part "$_myshell_sought" || _myshell_has_part "$_myshell_sought.sh" ||
    _myshell_has_part "functions/$_myshell_sought" || _myshell_has_part "functions/$_myshell_sought.sh"
}

function _myshell_load_carried {
  local _myshell_result=0 _myshell_part="$_myshell_part"
  _myshell_as_file _myshell_unaliased _myshell_source </dev/null || _myshell_result=$?
  ((_myshell_result == 0)) || _myshell_as_file _myshell_part_parses "$_myshell_result" || {
    printf 'myshell: %s has a syntax error.\n' "$_myshell_file" >&2
    return "$_myshell_result"
  }
}

function _myshell_part_parses { _myshell_parses "$1" "$_myshell_file"; }

# Runs a command while _myshell_file names the text of the part. Unlike eval, sourcing that keeps the
# meaning of a top-level `return`, and has zsh parse a line at a time.
function _myshell_as_file {
  local _myshell_result=0 _myshell_copy
  if [[ ! -d /dev/fd ]]; then
    _myshell_copy_part && _myshell_with_file "$_myshell_copy/part" "$@" || _myshell_result=$?
    command rm -rf "$_myshell_copy"
    return "$_myshell_result"
  # bash 3 cannot source a pipe.
  elif [[ ${BASH_VERSION-} == 3.* ]]; then
    _myshell_with_file /dev/fd/8 "$@" 8<<<"${_myshell_parts[@]:$_myshell_part:1}"
  else
    _myshell_with_file <(_myshell_print_part) "$@"
  fi
}

# A chroot may have no /dev/fd, and so no name for a pipe. This writes the part into a new folder, _myshell_copy.
function _myshell_copy_part {
  local dir="${TMPDIR:-/tmp}/myshell-part.$$.$RANDOM$RANDOM"
  _myshell_copy=''
  command mkdir -m 700 "$dir" && _myshell_copy=$dir && _myshell_print_part >"$dir/part"
}

function _myshell_with_file {
  local _myshell_file="$1"
  shift
  "$@"
}

function _myshell_print_part { printf '%s\n' "${_myshell_parts[@]:$_myshell_part:1}" 2>/dev/null; }
