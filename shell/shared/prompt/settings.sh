# shellcheck shell=bash
# Reading other programs' settings.
# uses: prompt/files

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
  local line file_lines section=''
  ! _myshell_read_lines "$1" || for line in "${file_lines[@]}"; do
    [[ $line == *\[* || $line == *"$3"* ]] || continue
    line=${line#$'\xef\xbb\xbf'} line=${line#"${line%%[![:space:]]*}"}
    if [[ $line == \[*\]* ]]; then
      line=${line#\[} && _myshell_unquote "${line%%\]*}"
      section=${value//[\"\']/}
    elif [[ $section == "$2" && $line == *"$3"*=* ]] && _myshell_unquote "${line%%=*}" && [[ $value == "$3" ]]; then
      _myshell_unquote "${line#*=}"
      [[ -z $value ]] || return 0
    fi
  done
  value=''
  return 1
}
