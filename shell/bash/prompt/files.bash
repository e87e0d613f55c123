# shellcheck shell=bash

# Sets the caller's `text` to all of a file. Before bash 5.2, $(<file) forks.
if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 502)); then
  function _myshell_read_text { text=$(<"$1"); }
else
  function _myshell_read_text { IFS= read -r -d '' text <"$1"; }
fi

# Sets the caller's `file_lines` to the lines of a file.
function _myshell_split_file {
  local line
  while IFS= read -r line || [[ -n $line ]]; do file_lines+=("$line"); done <"$1"
}
