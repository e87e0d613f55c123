#!/bin/sh
# Opens a window's shell. tmux runs this with the argument `tmux`, and screen's sh reads it as $ENV.
# shellcheck disable=SC2154 # A line before this text sets dir and program, to those of the session.
unset ENV
flags=-i

if [ "${1-}" = tmux ]; then
  flags=-il
  # Any login of the account can use this server. One that carries a set-up brings MYSHELL_CARRIED, and the
  # session remembers that, for whoever attaches later. The sessions of other logins get a plain shell.
  if [ -n "${MYSHELL_CARRIED-}" ]; then
    tmux set-option -q -t "$TMUX_PANE" @myshell on
    [ ! -r "${MYSHELL_CARRIED%/*}/.zshenv" ] || dir=${MYSHELL_CARRIED%/*}
  elif [ -z "$(tmux show-options -qv -t "$TMUX_PANE" @myshell)" ]; then
    exec /bin/sh "$dir/.zshenv" plain "$SHELL" -l
  fi
fi

case ${SHELL-} in
  */bash | */zsh) program=$SHELL ;;
  /bin/sh) export SHELL="$program" ;;
esac
exec /bin/sh "$dir/.zshenv" open "$program" "$flags"
