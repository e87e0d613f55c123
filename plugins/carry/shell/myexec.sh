# shellcheck shell=bash

# Open your shell through a command that runs a program elsewhere, such as docker exec
function myexec { _myshell_carry_apart : _myshell_myexec "$@"; }

function _myshell_myexec {
  local answer ended=0 _myshell_found _myshell_piped _myshell_attached
  local _myshell_reader _myshell_opener _myshell_dir _myshell_program _myshell_why
  [[ ${1-} != -- ]] || shift
  case " $* " in
    ' -h ' | ' --help ')
      printf '%s\n' 'Open your shell through a command that runs a program elsewhere' '' USAGE '  $ myexec COMMAND...' '' \
        'Leave out the program. COMMAND runs twice: to send your set-up, then for the shell.' '' EXAMPLES \
        '  myexec docker exec -it web' '  myexec kubectl exec -it pod --' '  myexec sudo nsenter -a -t 1234'
      return
      ;;
    '  ' | ' -'*) _myshell_why='Expected a command, as in "myexec docker exec -it web".' ;;
    ' ssh '*) _myshell_why='For ssh, use myssh.' ;;
    *' exec '*) ;;
    *[\ /]docker*' run '* | *[\ /]podman*' run '* | *[\ /]kubectl*' run '*)
      _myshell_why='"run" makes a new container each time. Start it with -d, and use "exec".'
      ;;
  esac
  if [[ -n $_myshell_why ]]; then
    printf 'myexec: %s\nSee "myexec --help".\n' "$_myshell_why" >&2
    return 2
  elif ! type "$1" >/dev/null 2>&1; then
    printf 'myexec: %s is not installed.\n' "$1" >&2
    return 127
  fi
  _myshell_myexec_forms "$@"
  _myshell_carry_reader
  answer=$(_myshell_carry_stream "$_myshell_shell" bash zsh | "${_myshell_piped[@]}" sh -c "$_myshell_reader") || ended=$?
  if _myshell_carry_read_answer "$answer" 'the other side'; then
    # No login shell: /etc/profile would replace the PATH that an image has set.
    _myshell_carry_opener -i
    "${_myshell_attached[@]}" sh -c "$_myshell_opener" "$_myshell_program" "$_myshell_dir"
  elif [[ $answer != *'myshell-carry: '* ]] && ((ended != 0)); then
    # The command itself has failed. docker says why on stdout.
    [[ -z $answer ]] || printf '%s\n' "$answer" >&2
    return "$ended"
  else
    [[ $answer == *'myshell-carry: '* ]] || _myshell_why="$1 passes no input on"
    printf 'myexec: This is plain sh: %s.\n' "$_myshell_why" >&2
    "${_myshell_attached[@]}" sh
  fi
}

# Sets two forms of a command: _myshell_piped takes its input from a pipe, and _myshell_attached has the terminal.
# They differ for the `exec` of docker, kubectl and their like, which refuse a pipe with -t and ignore it without -i.
function _myshell_myexec_forms {
  local word before=() rest=() piped=(-i) attached=(-i -t)
  _myshell_piped=("$@") _myshell_attached=("$@")
  while (($# > 0)) && [[ $1 != exec ]]; do before+=("$1") && shift; done
  (($# > 0)) && shift || return 0
  for word in "$@"; do
    case $word in
      -[it] | -it | -ti | --tty | --tty=* | --stdin | --stdin=* | --interactive | --interactive=*) ;;
      -q[it] | -[it]q | -q[it][it] | -[it]q[it] | -[it][it]q) rest+=(-q) ;;
      -it[a-z] | -ti[a-z]) rest+=("-${word#-??}") ;;
      *) rest+=("$word") ;;
    esac
  done
  [[ -t 0 ]] || attached=(-i)
  case " ${before[*]} " in
    *[\ /-]'compose '*) piped=(-T) attached=() ;;
    *[\ /.]'kubectl '* | *[\ /]'oc '*) [[ " ${rest[*]} " == *' -- '* ]] || rest+=(--) ;;
    *[\ /]'docker '* | *[\ /]'podman '* | *[\ /]'nerdctl '* | *[\ /]'crictl '*) ;;
    # Of any other program we know only that -it, if it takes that, is the same.
    *) [[ " $* " == *' -it '* || " $* " == *' -ti '* || " $* " == *' -i -t '* ]] || return 0 ;;
  esac
  _myshell_piped=("${before[@]}" exec "${piped[@]}" "${rest[@]}")
  _myshell_attached=("${before[@]}" exec "${attached[@]}" "${rest[@]}")
}

if [[ -z ${ZSH_VERSION-} ]]; then
  complete -c myexec
elif typeset -f compdef >/dev/null; then
  compdef _precommand myexec
fi
