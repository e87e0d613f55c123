# shellcheck shell=bash
# about: The character before the input
# segment: { function: _myshell_segment_char }

function _myshell_segment_char { if ((EUID)); then REPLY='$'; else REPLY='#'; fi; }
