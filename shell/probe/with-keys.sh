# shellcheck shell=sh
# Takes the path of a pipe to make, then a command. The shell in it types to itself through that pipe.
@MKFIFO@ "$0" && exec "$@" <>"$0"
