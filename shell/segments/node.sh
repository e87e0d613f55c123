# shellcheck shell=bash
# about: The version of Node that would run in this project
# segment: { function: _myshell_segment_node, color: 64, format: 'node:{}', icon: "\ue718" }
# uses: prompt/version

function _myshell_segment_node {
  _myshell_version node node package.json .nvmrc .node-version
}
