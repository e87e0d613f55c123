# shellcheck shell=bash
# How myssh reads ssh's command line, and runs ssh twice over one login.

# Reads a command line as ssh does, and fails at an option that ssh lacks. Sets _myshell_target, the command in
# _myshell_words, the letters that say what kind of session it is in _myshell_flags, and the other _myshell_options.
function _myshell_myssh_parse {
  local flag OPTIND OPTARG
  _myshell_target='' _myshell_flags='' _myshell_options=() _myshell_words=()
  # ssh takes options after the host too, unless there was a --.
  while (($# > 0)); do
    OPTIND=1
    while getopts :1246AaCfGgKkMNnqsTtVvXxYyB:b:c:D:E:e:F:I:i:J:L:l:m:O:o:P:p:Q:R:S:W:w: flag; do
      case $flag in
        [?:]) return 1 ;;
        [fGNnOQsTtVW]) _myshell_flags+=$flag ;;
        M) ;;
        [BbcDEeFIiJLlmoPpRSw]) _myshell_options+=("-$flag" "$OPTARG") ;;
        *) _myshell_options+=("-$flag") ;;
      esac
    done
    eval "flag=\${$((OPTIND > 1 ? OPTIND - 1 : 1))}"
    shift $((OPTIND - 1))
    if (($# > 0)) && [[ -z $_myshell_target ]]; then
      _myshell_target=$1
      shift
      [[ $flag == -- ]] || continue
    fi
    _myshell_words=("$@")
    break
  done
}

# Whether ssh would open a shell on a terminal.
function _myshell_myssh_is_login {
  # The config may ask for a command too, or for no terminal.
  [[ -n $_myshell_target && ${#_myshell_words[@]} == 0 && $_myshell_flags != *[!t]* ]] &&
    _myshell_myssh_read_settings "$@" || return
  case $_myshell_settings in
    *$'\nremotecommand '* | *$'\nrequesttty false\n'* | *$'\nsessiontype '[ns]*) return 1 ;;
    *$'\nstdinnull yes\n'* | *$'\nforkafterauthentication yes\n'*) return 1 ;;
    *$'\nrequesttty force\n'*) return 0 ;;
  esac
  [[ -t 0 ]]
}

function _myshell_myssh_read_settings {
  _myshell_settings=$'\n'$(command ssh -G "$@" 2>/dev/null </dev/null)$'\n'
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
