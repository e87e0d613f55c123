# zsh's `read` takes a system call for each byte, and $(<file) does not fork.

# Sets the caller's `text` to all of a file.
function _myshell_read_text { text=$(<"$1"); }

# Sets the caller's `file_lines` to the lines of a file.
function _myshell_split_file { file_lines=("${(@f)$(<"$1")}"); }
