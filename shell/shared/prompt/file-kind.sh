# shellcheck shell=bash
# uses: runtime/first-line prompt/nearest

function _myshell_file_segment {
  @STANDARD_OPTIONS@
  local line found="$1"
  [[ $1 == /* ]] || _myshell_find_nearest "$1"
  _myshell_first_line "$found"
  REPLY=${line#$'\xef\xbb\xbf'}
}
