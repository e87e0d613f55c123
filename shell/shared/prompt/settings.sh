# shellcheck shell=bash
# Reading other programs' settings.

# Sets the caller's `text` to all of a file. Fails where that is empty, or cannot be read.
function _myshell_read_file {
  text=''
  [[ ! -f $1 || ! -r $1 ]] || IFS= read -r -d '' text <"$1"
  [[ -n $text ]]
}

# Sets the caller's `value` to a text, less the spaces, quotes and comment around it.
function _myshell_unquote {
  value=${1#"${1%%[![:space:]]*}"}
  case $value in
    \"*) value=${value#\"} value=${value%%\"*} ;;
    \'*) value=${value#\'} value=${value%%\'*} ;;
    *) value=${value%%[[:space:]]\#*} value=${value%"${value##*[![:space:]]}"} ;;
  esac
}

# Takes an INI or TOML file, a section and a key. Sets the caller's `value`, and fails where there is none.
function _myshell_read_setting {
  local line section=''
  [[ ! -f $1 || ! -r $1 ]] || while read -r line || [[ -n $line ]]; do
    line=${line#$'\xef\xbb\xbf'}
    if [[ $line == \[*\]* ]]; then
      line=${line#\[} && _myshell_unquote "${line%%\]*}"
      section=${value//[\"\']/}
    elif [[ $section == "$2" && $line == *"$3"*=* ]] && _myshell_unquote "${line%%=*}" && [[ $value == "$3" ]]; then
      _myshell_unquote "${line#*=}"
      [[ -z $value ]] || return 0
    fi
  done <"$1"
  value=''
  return 1
}
