# shellcheck shell=bash
# What a name stands for, found without a fork.

# Whether a name is a program, a function or a builtin. An alias does not count.
function _myshell_has_command {
  { builtin type -P -- "$1" || declare -F -- "$1" || compgen -b -X "!$1"; } >/dev/null
}

# Sets _myshell_text to what an alias stands for, or to nothing. Only bash 3 forks for it.
function _myshell_read_alias {
  if [[ $BASH_VERSION != 3.* ]]; then
    _myshell_text=${BASH_ALIASES[$1]-}
  elif _myshell_text=$(\alias -- "$1" 2>/dev/null); then
    eval "_myshell_text=${_myshell_text#*=}"
  fi
}
