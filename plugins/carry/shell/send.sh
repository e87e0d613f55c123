# shellcheck shell=bash
# The near side of myssh and mysudo.

# Takes a function that cleans up, then a command. Runs that in a subshell, so that the user's options
# and aliases stay out of it, and its traps and variables out of the user's shell.
function _myshell_carry_apart {
  (
    if [[ -n ${ZSH_VERSION-} ]]; then
      emulate -R zsh
      unsetopt aliases
    else
      set +aefuC +o pipefail
      shopt -u expand_aliases nocasematch
      trap - ERR
    fi
    IFS=$' \t\n' _myshell_private='' _myshell_clean=$1
    trap '[[ -z $_myshell_private ]] || "$_myshell_clean"' EXIT
    trap 'exit 129' HUP
    trap 'exit 130' INT
    trap 'exit 143' TERM
    "${@:2}"
    exit
  )
}

# Prints a file for bash's --rcfile, and for zsh as .zshenv, that loads the export after the rc files of
# the account. It starts with the code in _myshell_preset.
# shellcheck disable=SC2016 # For the far side.
function _myshell_carry_print_rc {
  local load='_myshell_carried; \eval "${_myshell_parts[@]:0:1}"'
  local profile='[[ ! -r $_myshell_profile ]] || \. "$_myshell_profile"'
  _myshell_do print_export _myshell_carried || return
  printf '%s\n' "${_myshell_preset-}" 'if [[ -n ${BASH_VERSION-} ]]; then'
  typeset -f _myshell_carry_enter_bash
  printf '%s\n' _myshell_carry_enter_bash '[[ ! -r /etc/profile ]] || \. /etc/profile' "$profile" "$load" 'else'
  typeset -f _myshell_carry_enter_zsh
  # What is scheduled runs after the other rc files, at the top level, but after the prompt's hooks too.
  printf '%s\n' _myshell_carry_enter_zsh "sched +0 '$load; \"\${_myshell_hook-:}\"'" "$profile" 'fi'
}

# The command that reads the stream. Any login shell can run it, csh and fish too.
# shellcheck disable=SC2016 # For the far side.
function _myshell_carry_reader {
  _myshell_reader='s=; while IFS= read -r l; do [ . = "$l" ] && break; s=$s$l${IFS#??}; done; eval "$s"'
}

# Prints a script, a line with a dot, and the rc file. The arguments are the shells to try, in order.
function _myshell_carry_stream {
  local rc
  if rc=$(_myshell_carry_print_rc); then
    typeset -f _myshell_carry_receive _myshell_carry_watch
    printf '_myshell_carry_receive %s %s\n.\n%s\n' "$RANDOM$RANDOM" "$*" "$rc" 2>/dev/null
  else
    echo 'echo myshell-carry: no-export'
  fi
}

# Reads what the far side printed, among whatever its rc files did. Sets _myshell_dir and _myshell_program,
# or fails and sets _myshell_why. Takes that text, and the name of the far side.
function _myshell_carry_read_answer {
  local line="${1##*myshell-carry: }"
  line=${line%%$'\n'*}
  _myshell_why="$2 does not run sh commands"
  [[ $1 == *'myshell-carry: '* ]] || return
  case $line in
    no-export) _myshell_why='your shell could not be exported' ;;
    no-shell) _myshell_why="$2 has neither bash nor zsh" ;;
    no-folder) _myshell_why="$2 has no temporary folder to write to" ;;
    *[![:alnum:]_./+:-]*) ;;
    /*:/*)
      _myshell_dir=${line%%:*} _myshell_program=${line#*:}
      return 0
      ;;
  esac
  return 1
}

# Sets _myshell_opener to the sh script that starts the shell $0 with the rc file in the folder $1.
# shellcheck disable=SC2016 # For the far side.
function _myshell_carry_opener {
  case ${_myshell_program##*/} in
    zsh*) _myshell_opener='_myshell_zdotdir=$ZDOTDIR ZDOTDIR=$1 exec "$0" -il' ;;
    *) _myshell_opener='exec "$0" --rcfile "$1/.zshenv" -i' ;;
  esac
  _myshell_opener='test -r "$1/.zshenv" || exec "$0" -il; '$_myshell_opener
}

# Sets _myshell_private to a new folder, whose path is short enough for a socket.
function _myshell_carry_make_private {
  local base
  for base in "${XDG_RUNTIME_DIR-}" "${TMPDIR-}" /tmp /var/tmp /dev/shm; do
    [[ $base == /* && $base != *[![:alnum:]_./+-]* && ${#base} -lt 56 ]] || continue
    base=${base%/}/myshell-$$.$RANDOM$RANDOM
    command mkdir -m 700 "$base" 2>/dev/null && _myshell_private=$base && return
  done
  return 1
}

function _myshell_carry_remove_private { command rm -rf "$_myshell_private"; }
