# shellcheck shell=bash
# about: The AWS profile, and its region
# segment: { function: _myshell_segment_aws, color: 166, format: 'aws:{}', icon: "\uf270" }
# uses: prompt/settings

function _myshell_segment_aws {
  @STANDARD_OPTIONS@
  local text value="${AWS_REGION:-${AWS_DEFAULT_REGION-}}" file="${AWS_CONFIG_FILE:-${HOME-}/.aws/config}"
  REPLY=${AWS_VAULT:-${AWS_PROFILE:-${AWS_DEFAULT_PROFILE-}}}
  if [[ -z $value ]] && _myshell_read_file "$file"; then
    if [[ $REPLY$text != "${_myshell_aws_read-}" ]]; then
      _myshell_read_setting "$file" "profile ${REPLY:-default}" region ||
        [[ ${REPLY:-default} != default ]] || _myshell_read_setting "$file" default region
      _myshell_aws_read=$REPLY$text _myshell_aws_region=$value
      # A file with a key in it is not for a variable, and is read anew each time.
      [[ $text != *aws_secret* ]] || _myshell_aws_read=''
    fi
    value=$_myshell_aws_region
  fi
  [[ -z $value ]] || REPLY="${REPLY:-default} ($value)"
}
