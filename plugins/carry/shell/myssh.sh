# shellcheck shell=bash

# Open your shell on another host, with nothing installed there
function myssh { _myshell_carry_apart _myshell_myssh_close _myshell_myssh "$@"; }

function _myshell_myssh {
  local _myshell_found _myshell_target _myshell_settings _myshell_flags _myshell_options _myshell_words _myshell_shared=()
  if [[ $* == --help || $* == -h ]]; then
    printf '%s\n' 'Open your shell on another host, with nothing installed there' '' USAGE \
      '  $ myssh [SSH OPTIONS] HOST' '  $ myssh --run [SSH OPTIONS] HOST COMMAND...' \
      '  $ myssh --install [--yes] [--dry-run] [SSH OPTIONS] HOST' '' FLAGS \
      '  --run      Run one command there, with your aliases and functions' \
      '  --install  Install myshell there, with no root, and pull your dotfiles' '' \
      'With a remote command and no --run it is plain ssh.' '' EXAMPLES \
      '  myssh web1' '  myssh -p 2222 -J gateway admin@db1' '  myssh --run web1 ll /var/log'
  elif (($# == 0)); then
    _myshell_myssh_refuse 'Expected a host.'
  elif ! _myshell_do find_program ssh; then
    echo 'myssh: ssh is not installed. Install the package openssh-client.' >&2
    return 127
  elif ! _myshell_myssh_parse "$@"; then
    _myshell_myssh_with_own_flags "$@"
  elif ! _myshell_myssh_is_login "$@"; then
    command ssh "$@"
  else
    _myshell_myssh_carry -il -tt
  fi
}

function _myshell_myssh_refuse {
  printf 'myssh: %s\nSee "myssh --help".\n' "$1" >&2
  return 2
}

# For a command line with an option that ssh lacks. If that is none of ours, ssh is left to say so.
function _myshell_myssh_with_own_flags {
  local word mode='' own=() rest=()
  for word in "$@"; do
    if [[ -z $mode && ($word == --run || $word == --install) ]]; then mode=$word; else rest+=("$word"); fi
  done
  case $mode in
    --run) _myshell_myssh_command "${rest[@]}" ;;
    --install)
      set -- "${rest[@]}" && rest=()
      for word in "$@"; do
        case $word in
          -y | --yes | --dry-run) own+=("$word") ;;
          *) rest+=("$word") ;;
        esac
      done
      if _myshell_myssh_parse "${rest[@]}" && [[ -n $_myshell_target && ${#_myshell_words[@]} == 0 && -z $_myshell_flags ]]; then
        _myshell_do run carry-install "${own[@]}" -- "$_myshell_target" "${_myshell_options[@]}"
      else
        _myshell_myssh_refuse 'Expected a host, and options of ssh for the way there.'
      fi
      ;;
    *) command ssh "$@" ;;
  esac
}

# myssh --run. Its command gets a terminal where all three streams are one here, or where -t asks for it.
function _myshell_myssh_command {
  local terminal=-T
  if ! _myshell_myssh_parse "$@" || [[ ${#_myshell_words[@]} == 0 || $_myshell_flags == *[!nTt]* ]]; then
    _myshell_myssh_refuse 'Expected a host and a command, as in "myssh --run web1 ll".'
    return
  fi
  [[ $_myshell_flags != *n* ]] || exec </dev/null
  # -q, or ssh would end with a line about the connection.
  if [[ $_myshell_flags == *t* ]] || [[ $_myshell_flags != *T* && -t 0 && -t 1 && -t 2 ]]; then terminal=-qtt; fi
  _myshell_options+=(-o RemoteCommand=none)
  _myshell_myssh_read_settings "${_myshell_options[@]}" -- "$_myshell_target"
  _myshell_carry_preset _myshell_carry_command "${_myshell_words[*]}"
  _myshell_myssh_carry run "$terminal"
}

# Takes the argument of _myshell_carry_opener, and ssh's option for a terminal.
function _myshell_myssh_carry {
  local answer ended=0 _myshell_reader _myshell_opener _myshell_dir _myshell_program
  local _myshell_why='this host has no temporary folder to write to'
  if _myshell_myssh_share; then
    _myshell_carry_reader
    # The export is made ready while ssh logs in.
    answer=$(_myshell_carry_stream login "$_myshell_shell" bash zsh |
      _myshell_myssh_run -T "exec sh -c '$_myshell_reader'") || ended=$?
    # ssh has said why, and would only ask for the password again.
    ((ended != 255 && ended != 130)) || return "$ended"
    if _myshell_carry_read_answer "$answer" "$_myshell_target"; then
      _myshell_carry_opener "$1"
      _myshell_myssh_run "$2" "exec sh -c '$_myshell_opener' $_myshell_program $_myshell_dir"
      return
    fi
  fi
  printf 'myssh: This is plain ssh: %s.\n' "$_myshell_why" >&2
  _myshell_myssh_run "$2" "${_myshell_words[@]}"
}

# Tab offers what it does after ssh.
function _myshell_myssh_complete {
  local spec
  complete -p ssh >/dev/null 2>&1 || ! declare -F _completion_loader >/dev/null || _completion_loader ssh
  spec=$(complete -p ssh 2>/dev/null) && [[ $spec == *' -F '* ]] || return 0
  spec=${spec#* -F }
  "${spec%% *}" ssh "$2" "$3"
}

if [[ -z ${ZSH_VERSION-} ]]; then
  complete -o default -F _myshell_myssh_complete myssh
elif typeset -f compdef >/dev/null; then
  compdef myssh=ssh
fi
