# shellcheck shell=bash
# about: The host's short name
# segment: { function: _myshell_segment_host, color: host }

function _myshell_segment_host { REPLY=$_myshell_short_host; }
