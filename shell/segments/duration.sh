# shellcheck shell=bash
# about: How long the last command took, from 2 seconds
# segment: { function: _myshell_segment_duration, color: 130, icon: "\uf252" }

function _myshell_segment_duration { REPLY=$_myshell_took; }
