# shellcheck shell=bash
# about: Your user name
# segment: { function: _myshell_read_user, color: 243, root: { color: 160 } }
# uses: prompt/facts
