# shellcheck shell=bash disable=SC2016
# `keys`. A key puts the line aside, enters its command as if it were typed, and then brings the line back.
# So the command has the terminal as usual, and the prompt is drawn anew. The sequences from \e[9100~ are ours.

_myshell_key_commands=()

# Takes a command, and the sequences of its key.
function _myshell_bind_key {
  local index="${#_myshell_key_commands[@]}" map key
  _myshell_key_commands+=("$1")
  shift
  for map in emacs vi-insert vi-command; do
    bind -m "$map" '"\e[9100~": accept-line'
    bind -m "$map" -x '"\e[9101~": _myshell_bring_line_back "$_"'
    bind -m "$map" -x "\"\\e[$((9200 + index))~\": _myshell_put_line_aside $index \"\$_\""
    for key in "$@"; do
      if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 404)); then
        bind -m "$map" "\"$key\": \"\\e[$((9200 + index))~\\e[9100~\\e[9101~\""
      else
        bind -m "$map" -x "\"$key\": eval \"\${_myshell_key_commands[$index]}\""
      fi
      _myshell_undo+="bind -m $map -r '$key';"
    done
  done
  # The terminal has its own use for these.
  case $1 in
    '\C-s' | '\C-q') command stty -ixon ;;
    '\C-u' | '\C-v' | '\C-w') bind 'set bind-tty-special-chars off' ;;
  esac || :
} 2>/dev/null

# The last argument of each keeps $_. The space keeps the command out of the history.
function _myshell_put_line_aside {
  _myshell_kept_line=$READLINE_LINE _myshell_kept_point=$READLINE_POINT
  READLINE_LINE=" ${_myshell_key_commands[$1]}" READLINE_POINT=0
}

function _myshell_bring_line_back { READLINE_LINE=$_myshell_kept_line READLINE_POINT=$_myshell_kept_point; }
