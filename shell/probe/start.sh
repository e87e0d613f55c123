# shellcheck shell=bash
# The file that a probed shell starts with. It reads the user's own, as the shell would have.
_myshell_build_wait=@BUILD_WAIT@ _myshell_requests=@REQUESTS@
# powerlevel10k's instant prompt would take the keys and the output that are to be compared.
__p9k_instant_prompt_disabled=1
printf @BEGUN@
@FIRST@
@START_TRACE@
@EARLIER_FILES@
# One command, so that it is parsed before the rc file can define an alias.
{
  [[ ! -r @RC@ ]] || \. @RC@
  _myshell_phase=end
  \set +e
  # Our code is read with the user's aliases off, but a snapshot shows the option as it was.
  @ALIASES_OFF@
  @LOAD_PROBE@
  _myshell_now >@FOLDER@/ended
  \. @RECORDER@
  @ALIASES_BACK@
  \printf @ENDED@
  function _myshell_at_last {
    @AT_LAST@
    \: >@FOLDER@/done
    \builtin exit
  }
  @END_TRACE@
  @SNAPSHOT@
  # Nothing that is typed here may reach the user's history.
  HISTFILE=@FOLDER@/history
  # zsh has not come to its rc files yet, and must not read them again.
  [[ -z ${ZSH_VERSION-} ]] || \unsetopt rcs
  @THEN@
}
