# shellcheck shell=bash disable=SC2030,SC2031 # All of this runs in the subshell of _myshell_carry_apart.
# The near side of myssh, mysudo and myexec.

# Takes a function that cleans up, then a command. Runs that in a subshell, so that the user's options
# and aliases stay out of it, and its traps and variables out of the user's shell.
function _myshell_carry_apart {
  (
    _myshell_carry_plain_options
    _myshell_private='' _myshell_preset='' _myshell_clean=$1
    trap '[[ -z $_myshell_private ]] || "$_myshell_clean"' EXIT
    trap 'exit 129' HUP
    trap 'exit 130' INT
    trap 'exit 143' TERM
    "${@:2}"
    exit
  )
}

# For a subshell, on either side.
function _myshell_carry_plain_options {
  if [[ -n ${ZSH_VERSION-} ]]; then
    emulate -R zsh
    unsetopt aliases
  else
    set +aefuC +o pipefail
    shopt -u expand_aliases nocasematch
    trap - ERR
  fi
  IFS=$' \t\n'
}

# Prints the session file, with the code in _myshell_preset. Its argument says what it is to do:
#   open SHELL [ARG...]   in sh: start that shell with the set-up
#   plain COMMAND...      in sh: run a command with none of the set-up
#   watch                 remove the folder when it is no longer used
#   load                  sourced: load the export and the files
#   (none)                as bash's --rcfile or zsh's .zshenv: the same, after the rc files of the account
# A shell reads only as far as it needs, so sh never meets the code for bash and zsh.
# shellcheck disable=SC2016 # For the far side.
function _myshell_carry_print_session {
  local load='\_myshell_carried; \eval "${_myshell_parts[@]:0:1}"; \_myshell_carry_settle'
  local profile='[[ ! -r $_myshell_profile ]] || \. "$_myshell_profile"'
  typeset -f _myshell_carry_open _myshell_carry_forget_files
  printf '%s\n' 'case ${1-} in' 'open) shift; _myshell_carry_open "$@" ;;' \
    'plain) shift; _myshell_carry_forget_files; exec "$@" ;;' 'esac'
  typeset -f _myshell_carry_watch _myshell_carry_hold_name _myshell_carry_is_alive
  printf '%s\n' '[[ ${1-} != watch ]] || { _myshell_carry_watch; exit; }' 'echo $$ >>"$_myshell_carry_dir/users"'
  _myshell_do print_export _myshell_carried || return
  typeset -f _myshell_carry_enter_bash _myshell_carry_enter_zsh _myshell_carry_settle _myshell_carry_plain_options
  # What zsh has scheduled runs after the other rc files, at the top level, but after the prompt's hooks too.
  printf '%s\n' "$_myshell_preset" _myshell_carry_forget_files \
    'if [[ ${1-} == load ]]; then' "$load" '[[ -z ${BASH_VERSION-} ]] || \shopt -s expand_aliases' \
    'elif [[ -n ${BASH_VERSION-} ]]; then' _myshell_carry_enter_bash \
    '[[ ! -r $_myshell_system_profile ]] || \. "$_myshell_system_profile"' "$profile" "$load" \
    'else' _myshell_carry_enter_zsh "sched +0 '$load; \"\${_myshell_hook-:}\"'" "$profile" 'fi'
}

# Has the session file set a variable. Takes its name and its value.
function _myshell_carry_preset {
  printf -v _myshell_preset '%s%s=%q\n' "$_myshell_preset" "$1" "$2"
}

# The command that reads the stream. Any login shell can run it, csh and fish too.
# shellcheck disable=SC2016 # For the far side.
function _myshell_carry_reader {
  _myshell_reader='s=; while IFS= read -r l; do [ . = "$l" ] && break; s=$s$l${IFS#??}; done; eval "$s"'
}

# Prints a script, a line with a dot, and the session file. The arguments are the shells to try, in order.
function _myshell_carry_stream {
  local session
  if session=$(_myshell_carry_print_session); then
    typeset -f _myshell_carry_receive
    printf '_myshell_carry_receive %s %s\n.\n%s\n' "$RANDOM$RANDOM" "$*" "$session" 2>/dev/null
  else
    echo 'echo myshell-carry: no-export'
    return 1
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
    no-null) _myshell_why="$2 has no /dev/null" ;;
    no-folder) _myshell_why="$2 has no temporary folder to write to" ;;
    *[![:alnum:]_./+:-]*) ;;
    /*:/*)
      _myshell_dir=${line%%:*} _myshell_program=${line#*:}
      return 0
      ;;
  esac
  return 1
}

# Sets _myshell_opener to the sh script that starts the shell $0 with the session in the folder $1. Takes the
# shell's flags, or `run` for the command that _myshell_carry_preset has put into _myshell_carry_command.
# shellcheck disable=SC2016 # For the far side.
function _myshell_carry_opener {
  local gone='test -r "$1/.zshenv" || { echo "myshell: The folder with your set-up is gone from here." >&2; '
  if [[ $1 == run ]]; then
    _myshell_opener=$gone'exit 1; }; exec "$0" -c ". $1/.zshenv load; eval \"\$_myshell_carry_command\""'
  else
    _myshell_opener=$gone'exec "$0" '$1'; }; exec sh "$1/.zshenv" open "$0" '$1
  fi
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
