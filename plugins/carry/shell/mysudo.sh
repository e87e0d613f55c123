# shellcheck shell=bash

# Open your shell as root, or as another user
function mysudo { _myshell_carry_apart _myshell_carry_remove_private _myshell_mysudo "$@"; }

function _myshell_mysudo {
  local user=root _myshell_found
  case $#:${1-} in
    0:) ;;
    2:-u | 2:--user) user=$2 ;;
    1:-u?*) user=${1#-u} ;;
    1:--user=*) user=${1#*=} ;;
    1:-h | 1:--help)
      printf '%s\n' 'Open your shell as root, or as another user' '' USAGE '  $ mysudo [-u USER]' '' \
        EXAMPLES '  mysudo' '  mysudo -u postgres'
      return
      ;;
    *) user='' ;;
  esac
  if [[ -z $user ]]; then
    printf 'mysudo: Expected no arguments, or -u USER.\nSee "mysudo --help".\n' >&2
    return 2
  elif ! _myshell_do find_program sudo; then
    echo 'mysudo: sudo is not installed. Install the package sudo.' >&2
    return 127
  fi
  _myshell_mysudo_as "$user"
}

function _myshell_mysudo_as {
  local _myshell_opener _myshell_dir _myshell_program _myshell_why
  # The host is the same, and so are its name and colour.
  printf -v _myshell_preset '_myshell_given_color=%q' "${_myshell_color-}"
  [[ -z ${MYSHELL_HOST-} ]] || printf -v _myshell_preset '%s MYSHELL_HOST=%q' "$_myshell_preset" "$MYSHELL_HOST"
  if [[ $1 == root ]]; then _myshell_mysudo_lay_out; else _myshell_mysudo_send "$1" || return; fi
  if [[ -n $_myshell_dir ]]; then
    _myshell_carry_opener
    command sudo -H -u "$1" -- /bin/sh -c "$_myshell_opener" "$_myshell_program" "$_myshell_dir"
  else
    printf 'mysudo: This is plain sudo: %s.\n' "$_myshell_why" >&2
    command sudo -H -u "$1" -s
  fi
}

# root can read our files, so one sudo does, and asks once even where it remembers no password.
function _myshell_mysudo_lay_out {
  _myshell_program=${BASH:-zsh}
  [[ $_myshell_shell == bash ]] || ! _myshell_do find_program zsh || _myshell_program=$_myshell_found
  if ! _myshell_carry_make_private; then
    _myshell_why='this host has no temporary folder to write to'
  elif ! (_myshell_carry_print_rc >"$_myshell_private/.zshenv"); then
    _myshell_why='your shell could not be exported'
  else
    _myshell_dir=$_myshell_private
  fi
}

# Fails where sudo has refused, and said why.
function _myshell_mysudo_send {
  local answer _myshell_reader
  _myshell_carry_reader
  answer=$(_myshell_carry_stream "$_myshell_shell" bash zsh | command sudo -H -u "$1" -- /bin/sh -c "$_myshell_reader")
  _myshell_carry_read_answer "$answer" "$1" || [[ -n $answer ]]
}

if [[ -z ${ZSH_VERSION-} ]]; then
  complete -A user -W '--help --user' mysudo
elif typeset -f compdef >/dev/null; then
  compdef '_arguments {-u,--user}:user:_users --help' mysudo
fi
