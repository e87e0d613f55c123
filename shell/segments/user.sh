# shellcheck shell=bash
# about: Your user name
# segment: { function: _myshell_read_user, color: 244, root: { color: red } }
# uses: prompt/facts
