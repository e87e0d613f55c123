# shellcheck shell=bash
# about: The Kubernetes context, and its namespace
# segment: { function: _myshell_segment_kube, color: 68, format: 'kube:{}', icon: "\U000f10fe" }
# uses: prompt/settings

# As in kubectl, the first file to set the current context has it, and so has the first to define a context.
function _myshell_segment_kube {
  @STANDARD_OPTIONS@
  local rest="${KUBECONFIG:-${HOME-}/.kube/config}:" index=0 text contexts=$'\n'
  while [[ -n $rest ]]; do
    index=$((index + 1))
    if _myshell_read_file "${rest%%:*}" "${_myshell_kube_starts[index]-}" "${_myshell_kube_lengths[index]-}"; then
      [[ -n $text && $text == "${_myshell_kube_parts[index]-}" ]] || _myshell_parse_kubeconfig "${rest%%:*}"
      REPLY=${REPLY:-${_myshell_kube_current[index]}} contexts+=${_myshell_kube_contexts[index]}
    fi
    rest=${rest#*:}
  done
  [[ -n $REPLY && $contexts == *$'\n'"$REPLY"$'\t'* ]] || return 0
  contexts=${contexts#*$'\n'"$REPLY"$'\t'} contexts=${contexts%%$'\n'*}
  REPLY+=${contexts:+ ($contexts)}
}
_myshell_kube_starts=() _myshell_kube_lengths=() _myshell_kube_parts=() _myshell_kube_current=() _myshell_kube_contexts=()

# Keeps the current context of a file, a line with the name and namespace of each context, and the part of the file
# that these came from. In kubectl's own order, that leaves out the long certificates and the users' secrets.
function _myshell_parse_kubeconfig {
  local line file_lines value piece offset=0 start='' length='' stops='{},'
  local section='' current='' contexts='' names='' namespace='' dash='' depth=0
  _myshell_read_file "$1"
  ! _myshell_read_lines "$1" || for line in "${file_lines[@]}"; do
    [[ $line != users:* || -z $current || -z $contexts$names ]] || { length=$((offset + 6 - start)) && break; }
    if [[ $line == *[$stops]* ]]; then
      _myshell_parse_kube_braces "$line"
    elif [[ $line != *-data:\ * ]]; then
      _myshell_parse_kube_piece "$line"
    fi
    [[ -n $start || $line != *context* ]] || start=$offset
    offset=$((offset + ${#line} + 1))
  done
  _myshell_end_kube_context
  start=${start:-0} length=${length:-16000000}
  text=${text:$start:$length}
  _myshell_kube_starts[index]=$start _myshell_kube_lengths[index]=$length _myshell_kube_parts[index]=$text
  _myshell_kube_current[index]=$current _myshell_kube_contexts[index]=$contexts
}

# JSON, or YAML in braces. Outside a list of dashes, a context ends with its brace.
function _myshell_parse_kube_braces {
  local line="$1"
  while [[ -n $line ]]; do
    piece=${line%%["$stops"]*}
    _myshell_parse_kube_piece "$piece"
    case ${line:${#piece}:1} in
      '{') depth=$((depth + 1)) ;;
      '}') depth=$((depth - 1)) && [[ $depth == 0 && -z $dash ]] && _myshell_end_kube_context ;;
    esac
    line=${line:$((${#piece} + 1))}
  done
}

function _myshell_parse_kube_piece {
  local key="${1%%:*}"
  if [[ $section == contexts && $key == *'- '* && $key != *\#* && ${dash:=${key%%-*}-} == "${key%%-*}-" ]]; then
    _myshell_end_kube_context
  fi
  [[ $1 == *:* ]] || return 0
  key=${key#$'\xef\xbb\xbf'} key=${key#*- } key=${key//[\"\'[:space:]]/}
  case $key in
    current-context) _myshell_unquote "${1#*:}" && current=$value ;;
    clusters | contexts | users | preferences) _myshell_end_kube_context && section=$key dash='' depth=0 ;;
    name) [[ $section != contexts ]] || { _myshell_unquote "${1#*:}" && names+=$value$'\n'; } ;;
    namespace) [[ $section != contexts ]] || { _myshell_unquote "${1#*:}" && namespace=$value; } ;;
  esac
}

# An extension within a context has a name as well, which does no harm.
function _myshell_end_kube_context {
  while [[ -n $names ]]; do contexts+=${names%%$'\n'*}$'\t'$namespace$'\n' names=${names#*$'\n'}; done
  namespace=''
}
