# shellcheck shell=sh
# What setup and doctor run in sh, bash or zsh before its start-up files. Results go to files in $_myshell_probe.

exec 2>>"${_myshell_probe:?}/errors"
echo "$$" >"$_myshell_probe/pid"

# Stands in for tmux and its kin, so that a trial start neither joins the user's session nor leaves a new one.
# The space has the word after `exec` looked up as an alias too.
_myshell_stand_in_for() {
  for _myshell_name; do
    # shellcheck disable=SC2139 # The name is meant to be expanded now.
    alias exec='exec ' "$_myshell_name=/bin/sh \"\$_myshell_scripts/multiplexer.sh\" \"\$_myshell_probe\" $_myshell_name"
  done
}
