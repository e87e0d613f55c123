# shellcheck shell=bash
# about: That this is an ssh login
# segment: { function: _myshell_segment_ssh, color: 130, icon: "\uf233" }

function _myshell_segment_ssh { REPLY=${SSH_CONNECTION:+ssh}; }
