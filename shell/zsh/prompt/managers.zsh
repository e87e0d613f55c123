# Sets the caller's `candidates` to the paths that start with this text.
function _myshell_list_starting { candidates=("$1"*(N)); }
