# shellcheck shell=bash disable=SC2154 # The session file sets the variables.
# Each shell of a session sources this, under the user's options. It leads programs to the files that came along.

export MYSHELL_CARRIED="$_myshell_carry_dir/home" SCREENRC="$_myshell_carry_dir/screenrc"
[[ ! -e $_myshell_carry_dir/init.vim ]] || export VIMINIT="source $_myshell_carry_dir/init.vim"
[[ ! -e $_myshell_carry_dir/lesskey ]] || export LESSKEYIN="$_myshell_carry_dir/lesskey"
[[ ! -e $_myshell_carry_dir/less ]] || export LESSKEY="$_myshell_carry_dir/less"

if [[ -e $_myshell_carry_dir/inputrc ]]; then
  export INPUTRC="$_myshell_carry_dir/inputrc"
  # This bash may have read its keys already.
  [[ -z ${BASH_VERSION-} || $- != *i* ]] || bind -f "$MYSHELL_CARRIED/.inputrc" 2>/dev/null || :
fi

if [[ -e $_myshell_carry_dir/git/config ]]; then
  export GIT_CONFIG_GLOBAL="$_myshell_carry_dir/git/config"
  # git before 2.32 ignores that. It finds the same file by XDG_CONFIG_HOME, though below the account's own.
  typeset -f git >/dev/null || function git {
    case $(command git --version 2>/dev/null) in
      *' '1.* | *' 2.'[0-9].* | *' 2.'[12][0-9].* | *' 2.3'[01].*) XDG_CONFIG_HOME=$_myshell_carry_dir command git "$@" ;;
      *) unset -f git && command git "$@" ;;
    esac
  }
fi

# Functions, and no folder on PATH: nothing may take a path that goes with this session for that of a shell.
function _myshell_carry_stand_in {
  local _myshell_found
  ! typeset -f "$1" >/dev/null && _myshell_find_program "${1##*/}" || return 0
  eval "function $1 { /bin/sh $_myshell_carry_dir/$2 \"\$@\"; }"
  # bash's `exec` passes over functions, but not over its table of programs.
  [[ -z ${BASH_VERSION-} || ! -x $_myshell_carry_dir/bin/$1 ]] || hash -p "$_myshell_carry_dir/bin/$1" "$1" 2>/dev/null || :
}

_myshell_carry_stand_in bash '.zshenv open bash'
_myshell_carry_stand_in zsh '.zshenv open zsh'
_myshell_carry_stand_in tmux tmux.sh
case $-:${SHELL-} in
  *a*:* | *[![:alnum:]_./:+-]*) ;;
  */bash | */zsh) _myshell_carry_stand_in "$SHELL" ".zshenv open $SHELL" ;;
esac
