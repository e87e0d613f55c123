# shellcheck shell=sh
# Runs `script`, with its arguments. BSD's refuses the socket that Node makes for stdin, so it gets a pipe.
cat | { SHELL=/bin/sh "$@"; kill 0; }
