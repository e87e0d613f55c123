# shellcheck shell=bash
# about: The Terraform workspace, in a folder that is initialised
# segment: { function: _myshell_segment_terraform, color: 98, format: 'tf:{}', icon: "\U000f1062" }
# uses: runtime/first-line

function _myshell_segment_terraform {
  local line dir="${TF_DATA_DIR:-.terraform}"
  [[ -d $dir || -f .terraform.lock.hcl ]] || return 0
  _myshell_first_line "$dir/environment"
  REPLY=${TF_WORKSPACE:-${line:-default}}
}
