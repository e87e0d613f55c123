# shellcheck shell=bash

# Open your shell as root or as another user, or run one command there
function mysudo { _myshell_carry_apart _myshell_carry_remove_private _myshell_mysudo "$@"; }

function _myshell_mysudo {
  local user=root _myshell_found
  case ${1-} in
    -h | --help)
      printf '%s\n' 'Open your shell as root or as another user, or run one command there' '' USAGE \
        '  $ mysudo [-u USER] [COMMAND...]' '' 'A lone argument is a whole command line, with its pipes.' '' \
        EXAMPLES '  mysudo' '  mysudo -u postgres' '  mysudo ll /root' "  mysudo 'ls /root | wc -l'"
      return
      ;;
    -u | --user) user=${2-} && shift $(($# > 1 ? 2 : 1)) ;;
    -u?*) user=${1#-u} && shift ;;
    --user=*) user=${1#*=} && shift ;;
  esac
  case ${1-} in
    --) shift ;;
    -*) user='' ;;
  esac
  if [[ -z $user ]]; then
    printf 'mysudo: Expected no option but -u USER.\nSee "mysudo --help".\n' >&2
    return 2
  elif ! _myshell_do find_program sudo; then
    echo 'mysudo: sudo is not installed. Install the package sudo.' >&2
    return 127
  fi
  _myshell_mysudo_as "$user" "$@"
}

function _myshell_mysudo_as {
  local user="$1" how=-il line='' word _myshell_reader _myshell_opener _myshell_dir _myshell_program _myshell_why
  shift
  # The host is the same, and so are its name and colour.
  _myshell_carry_preset _myshell_given_color "${_myshell_color-}"
  [[ -z ${MYSHELL_HOST-} ]] || _myshell_carry_preset MYSHELL_HOST "$MYSHELL_HOST"
  if (($# > 0)); then
    # The first word stays as it is, so that it can be an alias.
    how=run line=$1
    [[ $# == 1 || $1 != *[[:space:]]* ]] || printf -v line %q "$1"
    for word in "${@:2}"; do printf -v line '%s %q' "$line" "$word"; done
    _myshell_carry_preset _myshell_carry_command "$line"
  fi
  _myshell_carry_reader
  _myshell_carry_opener "$how"
  if [[ $user == root ]]; then _myshell_mysudo_root; else _myshell_mysudo_other "$user"; fi || return
  [[ -n $_myshell_why ]] || return 0
  printf 'mysudo: This is plain sudo: %s.\n' "$_myshell_why" >&2
  if [[ $how == run ]]; then command sudo -H -u "$user" -- /bin/sh -c "$line"; else command sudo -H -u "$user" -s; fi
}

# This and the next run the session, or set _myshell_why. root can read the stream from a file of ours, so one
# sudo does it all, and asks once even where it remembers no password.
# shellcheck disable=SC2016 # For root's sh.
function _myshell_mysudo_root {
  local script='answer=$(/bin/sh -c "$1" <"$0"); rm -f "$0"; answer=${answer##*: }
    case $answer in /*:/*) exec /bin/sh -c "$2" "${answer#*:}" "${answer%%:*}" ;; esac
    echo "mysudo: root has no place for your set-up ($answer)." >&2; exit 1'
  if ! _myshell_carry_make_private; then
    _myshell_why='this host has no temporary folder to write to'
  elif ! _myshell_carry_stream "$_myshell_shell" bash zsh >"$_myshell_private/stream"; then
    _myshell_why='your shell could not be exported'
  else
    command sudo -H -u root -- /bin/sh -c "$script" "$_myshell_private/stream" "$_myshell_reader" "$_myshell_opener"
  fi
}

function _myshell_mysudo_other {
  local answer
  answer=$(_myshell_carry_stream "$_myshell_shell" bash zsh | command sudo -H -u "$1" -- /bin/sh -c "$_myshell_reader")
  if _myshell_carry_read_answer "$answer" "$1"; then
    _myshell_why=''
    command sudo -H -u "$1" -- /bin/sh -c "$_myshell_opener" "$_myshell_program" "$_myshell_dir"
  else
    # With no answer, sudo has refused, and said why.
    [[ -n $answer ]]
  fi
}

if [[ -z ${ZSH_VERSION-} ]]; then
  complete -A user -c -W '--help --user' mysudo
elif typeset -f compdef >/dev/null; then
  compdef '_arguments {-u,--user}:user:_users --help "*::command:_normal"' mysudo
fi
