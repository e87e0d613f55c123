# shellcheck shell=bash disable=SC2154 # The session file sets _myshell_carry_dir.
# The far side, where shells start. These functions are sent as text in the session file, and never run here.

# POSIX sh. Takes bash or zsh and its arguments, and starts it: with the set-up if it is to be interactive.
# shellcheck disable=SC2016 # For that shell.
function _myshell_carry_open {
  program=$1 flags='' count=0
  shift
  for word in "$@"; do
    case $word in
      --login) word=-l ;;
      -*[!cil]* | - | [!-]* | '') break ;;
    esac
    flags=$flags${word#-} count=$((count + 1))
  done
  case $flags in *l*) login=l ;; *) login='' ;; esac
  case $flags:$(($# - count)) in
    *c*i*:[1-9]* | *i*c*:[1-9]*)
      shift "$count"
      _myshell_carry_line=$1 && export _myshell_carry_line && shift
      exec "$program" "-i$login" -c ". $_myshell_carry_dir/.zshenv load; "'eval "unset _myshell_carry_line; $_myshell_carry_line"' "$@"
      ;;
    *c* | *:[1-9]*) exec "$program" "$@" ;;
    *i*) ;;
    *) [ -t 0 ] || exec "$program" "$@" ;;
  esac
  case ${program##*/} in
    zsh*)
      export _myshell_zdotdir="${ZDOTDIR-}"
      ZDOTDIR=$_myshell_carry_dir exec "$program" "-i$login"
      ;;
    *) _myshell_login=$login exec "$program" --rcfile "$_myshell_carry_dir/.zshenv" -i ;;
  esac
}

# POSIX sh. Takes back the variables that lead programs to the files of a session.
function _myshell_carry_forget_files {
  for _myshell_name in MYSHELL_CARRIED VIMINIT INPUTRC GIT_CONFIG_GLOBAL SCREENRC LESSKEY LESSKEYIN; do
    eval "case \${$_myshell_name-} in */myshell-[0-9]*.[0-9]*/*) unset $_myshell_name ;; esac"
  done
  unset _myshell_name
}

# With --rcfile bash is no login shell, and reads no rc file. This picks the files that it would have read.
function _myshell_carry_enter_bash {
  _myshell_system_profile='' _myshell_profile=~/.bashrc
  if [[ -n ${_myshell_login-} ]]; then
    _myshell_system_profile=/etc/profile
    for _myshell_profile in ~/.bash_profile ~/.bash_login ~/.profile ~/.bashrc; do
      [[ ! -r $_myshell_profile ]] || break
    done
    # shellcheck disable=SC2317 # Typed by the user.
    function logout { exit "$@"; }
  fi
  unset _myshell_login
}

# Gives back ZDOTDIR, so that zsh goes on to read the user's own rc files.
function _myshell_carry_enter_zsh {
  unset ZDOTDIR
  # Where there is a ~/.zshenv, that is what had set ZDOTDIR.
  [[ -z $_myshell_zdotdir || -r ~/.zshenv ]] || export ZDOTDIR="$_myshell_zdotdir"
  unset _myshell_zdotdir
  _myshell_profile=${ZDOTDIR:-$HOME}/.zshenv
}

# Runs once the export is loaded. The first shell lays out the files that came with it, and each takes them up.
function _myshell_carry_settle {
  local _myshell_part
  # What the prompt finds out goes with the session.
  # shellcheck disable=SC2034
  _myshell_answers=$_myshell_carry_dir
  typeset -f _myshell_has_part >/dev/null && _myshell_has_part plugins/carry/files || return 0
  [[ -e $_myshell_carry_dir/use.sh ]] || (
    _myshell_carry_plain_options
    LC_ALL=C
    # shellcheck disable=SC2294 # One element, by a subscript that both shells count alike.
    eval "${_myshell_parts[@]:$_myshell_part:1}"
  ) || echo "myshell: Your files could not be laid out in $_myshell_carry_dir." >&2
  [[ ! -s $_myshell_carry_dir/use.sh ]] || _myshell_unaliased . "$_myshell_carry_dir/use.sh" || :
}
