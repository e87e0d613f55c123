# shellcheck shell=bash
# about: The Google Cloud project, else the account
# segment: { function: _myshell_segment_gcloud, color: 33, format: 'gcloud:{}', icon: "\uf1a0" }
# uses: runtime/first-line prompt/settings

function _myshell_segment_gcloud {
  @STANDARD_OPTIONS@
  local dir="${CLOUDSDK_CONFIG:-${HOME-}/.config/gcloud}" line="${CLOUDSDK_ACTIVE_CONFIG_NAME-}" text value
  REPLY=${CLOUDSDK_CORE_PROJECT-}
  [[ -z $REPLY && -d $dir ]] || return 0
  [[ -n $line ]] || _myshell_first_line "$dir/active_config"
  set -- "$dir/configurations/config_${line:-default}"
  _myshell_read_file "$1" || return 0
  if [[ $text != "${_myshell_gcloud_read-}" ]]; then
    _myshell_read_setting "$1" core project || _myshell_read_setting "$1" core account
    _myshell_gcloud_read=$text _myshell_gcloud=$value
  fi
  REPLY=$_myshell_gcloud
}
