# shellcheck shell=bash
# about: When the prompt was drawn
# segment: { function: _myshell_read_time, color: 244, icon: "\uf017" }
# uses: prompt/facts
