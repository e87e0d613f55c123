#!/bin/sh
# Runs in place of tmux, screen or zellij in a trial start: PROBE_FOLDER NAME ARGUMENTS...
probe=$1 name=$2
shift 2

# A question, or a command for a session, gets the answer of a server that is not running.
for word; do
  case $word in
    attach* | new* | a | at) break ;;
    -V | --version | -ls | -list | ls | list-* | has* | show* | set* | display* | rename* | source* | select*) exit 1 ;;
  esac
done

echo "starts $name" >"$probe/stopped"
read -r shell <"$probe/pid"
kill -s KILL "$shell"
