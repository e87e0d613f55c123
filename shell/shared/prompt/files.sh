# shellcheck shell=bash
# Reading whole files. Each fails where its file is empty, or cannot be read.

# Sets the caller's `text`, which may or may not have the last newline.
function _myshell_read_file {
  text=''
  [[ -f $1 && -r $1 && -s $1 ]] || return 1
  _myshell_read_text "$1" || :
}

# Sets the caller's array `file_lines`.
function _myshell_read_lines {
  file_lines=()
  [[ -f $1 && -r $1 && -s $1 ]] && _myshell_split_file "$1"
}
