# shellcheck shell=bash
# about: A new line
# segment: { function: _myshell_segment_newline }

function _myshell_segment_newline { :; }
