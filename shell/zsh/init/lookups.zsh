# What a name stands for, found without a fork.

# Whether a name is a program, a function or a builtin. An alias does not count.
function _myshell_has_command {
  emulate -L zsh
  whence -p -- $1 >/dev/null || (( $+functions[$1] || $+builtins[$1] ))
}

# Sets _myshell_text to what an alias stands for, or to nothing.
function _myshell_read_alias {
  emulate -L zsh
  _myshell_text=$aliases[$1]
}
