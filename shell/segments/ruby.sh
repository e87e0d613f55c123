# shellcheck shell=bash
# about: The version of Ruby that would run in this project
# segment: { function: _myshell_segment_ruby, color: 168, format: 'ruby:{}', icon: "\ue739" }
# uses: prompt/version

function _myshell_segment_ruby {
  _myshell_version ruby ruby Gemfile .ruby-version
}
