# shellcheck shell=bash
# about: The number of background jobs
# segment: { function: _myshell_segment_jobs, color: 32, format: 'jobs:{}', icon: "\uf013" }
# uses: prompt/facts

function _myshell_segment_jobs {
  _myshell_read_jobs
  REPLY=${REPLY#0}
}
