# shellcheck shell=bash
# The far side. These functions are sent as text, and never run here.

# POSIX sh. Stores stdin in a new private folder, and prints that and the shell to start.
# Takes a random number, then the shells to try; `login` stands for that of the account.
function _myshell_carry_receive {
  random=$1 shell=''
  shift
  for name in "$@"; do
    [ "$name" != login ] || name=${SHELL-}
    case ${name##*/} in
      bash | bash[0-9-]* | zsh | zsh[0-9-]*) ;;
      *) continue ;;
    esac
    [ -x "$name" ] && [ "$name" != "${name#/}" ] || name=$(command -v "${name##*/}") || continue
    shell=$name
    break
  done
  [ -n "$shell" ] || { echo 'myshell-carry: no-shell' && exit 1; }
  umask 077
  for base in "${XDG_RUNTIME_DIR-}" "${TMPDIR-}" /tmp /var/tmp /dev/shm; do
    case $base in
      '' | [!/]* | *[!A-Za-z0-9_./+-]*) continue ;;
    esac
    dir=${base%/}/myshell-$$.$random
    mkdir "$dir" 2>/dev/null || continue
    trap 'rm -rf "$dir"; exit 1' HUP INT PIPE TERM
    if cat >"$dir/.zshenv" && echo "myshell-carry: $dir:$shell"; then
      _myshell_carry_watch &
      exit 0
    fi
    rm -rf "$dir"
    break
  done
  echo 'myshell-carry: no-folder'
  exit 1
}

# POSIX sh. The shell removes the folder as it starts. This does so where the connection drops before that.
function _myshell_carry_watch {
  # Only exec closes them for good. ssh waits while they are open.
  exec </dev/null >/dev/null 2>&1
  trap '' HUP
  trap 'rm -rf "$dir"; exit' TERM
  cd / && seconds=0
  while [ -d "$dir" ] && [ "$seconds" -lt 20 ] && sleep 1; do seconds=$((seconds + 1)); done
  [ ! -d "$dir" ] || [ "$seconds" = 0 ] || rm -rf "$dir"
}

# With --rcfile bash is no login shell, so the rc file reads the profiles. This picks the user's.
function _myshell_carry_enter_bash {
  unset -f _myshell_carry_enter_bash
  [[ ${BASH_SOURCE[0]} != /*/myshell-*.*/.zshenv ]] || command rm -rf "${BASH_SOURCE[0]%/*}"
  for _myshell_profile in ~/.bash_profile ~/.bash_login ~/.profile ~/.bashrc; do
    [[ ! -r $_myshell_profile ]] || break
  done
  # shellcheck disable=SC2317 # Typed by the user.
  function logout { exit "$@"; }
}

# Gives back ZDOTDIR, so that zsh goes on to read the user's own rc files.
function _myshell_carry_enter_zsh {
  unset -f _myshell_carry_enter_zsh
  [[ ${ZDOTDIR##*/} != myshell-[0-9]*.[0-9]* ]] || command rm -rf "$ZDOTDIR"
  unset ZDOTDIR
  # Where there is a ~/.zshenv, that is what had set ZDOTDIR.
  [[ -z $_myshell_zdotdir || -r ~/.zshenv ]] || export ZDOTDIR="$_myshell_zdotdir"
  unset _myshell_zdotdir
  _myshell_profile=${ZDOTDIR:-$HOME}/.zshenv
}
