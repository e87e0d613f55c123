# shellcheck shell=bash
# Reading whole files. Each fails where its file is empty, or cannot be read.

# Sets the caller's `text`. After the file may come how many characters to skip, and at most how many to take.
function _myshell_read_file {
  text=''
  [[ -f $1 && -r $1 && -s $1 ]] || return 1
  {
    [[ ${2:-0} == 0 ]] || _myshell_read_characters "$2"
    _myshell_read_characters "${3:-16000000}"
  } <"$1"
}

# Sets the caller's array `file_lines`.
function _myshell_read_lines {
  file_lines=()
  [[ -f $1 && -r $1 && -s $1 ]] && _myshell_split_file "$1"
}
