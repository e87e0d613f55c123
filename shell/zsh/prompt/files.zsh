# A plain `read` takes a system call for each byte in zsh. $(<file) does not fork.
function _myshell_read_characters { text= && read -u 0 -k "$1" text || :; }
function _myshell_split_file { file_lines=("${(@f)$(<"$1")}"); }
