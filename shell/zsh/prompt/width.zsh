# Sets the caller's `width` to the columns that a text takes.
function _myshell_measure { width=${(m)#1}; }
