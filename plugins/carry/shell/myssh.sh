# shellcheck shell=bash

# Open your shell on another host, with nothing installed there
function myssh { _myshell_carry_apart _myshell_myssh_close _myshell_myssh "$@"; }

function _myshell_myssh {
  local _myshell_found _myshell_target _myshell_settings _myshell_options=() _myshell_shared=()
  if [[ $* == --help || $* == -h ]]; then
    printf '%s\n' 'Open your shell on another host, with nothing installed there' '' USAGE \
      '  $ myssh [SSH OPTIONS] HOST' '' 'With a remote command it is plain ssh.' '' EXAMPLES \
      '  myssh web1' '  myssh -p 2222 -J gateway admin@db1'
  elif (($# == 0)); then
    printf 'myssh: Expected a host.\nSee "myssh --help".\n' >&2
    return 2
  elif ! _myshell_do find_program ssh; then
    echo 'myssh: ssh is not installed. Install the package openssh-client.' >&2
    return 127
  elif ! _myshell_myssh_is_login "$@"; then
    command ssh "$@"
  elif ! _myshell_myssh_share; then
    _myshell_myssh_plain 'this host has no temporary folder to write to'
  else
    _myshell_myssh_carry
  fi
}

# Whether ssh would open a shell on a terminal. Sets _myshell_options, _myshell_target and _myshell_settings.
function _myshell_myssh_is_login {
  local flag OPTIND OPTARG words=("$@")
  _myshell_target=''
  # ssh takes options after the host too, unless there was a --.
  while (($# > 0)); do
    OPTIND=1
    while getopts :1246AaCfGgKkMNnqsTtVvXxYyB:b:c:D:E:e:F:I:i:J:L:l:m:O:o:P:p:Q:R:S:W:w: flag; do
      case $flag in
        [?:fGNnOQsTVW]) return 1 ;;
        [Mt]) ;;
        [BbcDEeFIiJLlmoPpRSw]) _myshell_options+=("-$flag" "$OPTARG") ;;
        *) _myshell_options+=("-$flag") ;;
      esac
    done
    eval "flag=\${$((OPTIND > 1 ? OPTIND - 1 : 1))}"
    shift $((OPTIND - 1))
    (($# > 0)) || break
    [[ -z $_myshell_target && ($flag != -- || $# == 1) ]] || return
    _myshell_target=$1
    shift
  done
  # The config may ask for a command too, or for no terminal.
  [[ -n $_myshell_target ]] && _myshell_settings=$'\n'$(command ssh -G "${words[@]}" 2>/dev/null </dev/null)$'\n' || return
  case $_myshell_settings in
    *$'\nremotecommand '* | *$'\nrequesttty false\n'* | *$'\nsessiontype '[ns]*) return 1 ;;
    *$'\nstdinnull yes\n'* | *$'\nforkafterauthentication yes\n'*) return 1 ;;
    *$'\nrequesttty force\n'*) return 0 ;;
  esac
  [[ -t 0 ]]
}

# Sets _myshell_shared to the options with which two runs of ssh share one login: over the user's own
# master connection where there is or will be one, else over a private one.
function _myshell_myssh_share {
  local socket="${_myshell_settings#*$'\ncontrolpath '}"
  socket=${socket%%$'\n'*}
  _myshell_shared=(-o ControlMaster=auto)
  if [[ -z $socket || (! -S $socket && $_myshell_settings != *$'\ncontrolmaster auto\n'* &&
    $_myshell_settings != *$'\ncontrolmaster true\n'*) ]]; then
    _myshell_carry_make_private || return
    # The last -S holds, and the first -o.
    _myshell_options+=(-S "$_myshell_private/ssh")
  elif [[ $_myshell_settings != *$'\ncontrolpersist no\n'* ]]; then
    return 0
  fi
  _myshell_shared+=(-o ControlPersist=10)
}

function _myshell_myssh_carry {
  local answer ended=0 _myshell_reader _myshell_opener _myshell_dir _myshell_program _myshell_why
  _myshell_carry_reader
  # The export is made ready while ssh logs in.
  answer=$(_myshell_carry_stream login "$_myshell_shell" bash zsh |
    _myshell_myssh_run -T "exec sh -c '$_myshell_reader'") || ended=$?
  # ssh has said why, and would only ask for the password again.
  ((ended != 255 && ended != 130)) || return "$ended"
  if _myshell_carry_read_answer "$answer" "$_myshell_target"; then
    _myshell_carry_opener
    _myshell_myssh_run -tt "exec sh -c '$_myshell_opener' $_myshell_program $_myshell_dir"
  else
    _myshell_myssh_plain "$_myshell_why"
  fi
}

function _myshell_myssh_plain {
  printf 'myssh: This is plain ssh: %s.\n' "$1" >&2
  _myshell_myssh_run -tt
}

# Takes one more option, and the remote command if there is one.
function _myshell_myssh_run {
  command ssh "${_myshell_shared[@]}" "${_myshell_options[@]}" "$1" -- "$_myshell_target" "${@:2}"
}

# Unlike `exit`, `stop` lets forwarded connections run to their end.
function _myshell_myssh_close {
  trap '' HUP INT TERM
  [[ ! -S $_myshell_private/ssh ]] || command ssh -F /dev/null -S "$_myshell_private/ssh" -O stop master 2>/dev/null
  _myshell_carry_remove_private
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
