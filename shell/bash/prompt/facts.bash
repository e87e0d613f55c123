# shellcheck shell=bash
# What bash's own prompt escapes know. Each sets REPLY. Before bash 4.4, only PS1 can use those escapes.

if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 404)); then
  function _myshell_read_user { REPLY='\u' REPLY=${REPLY@P}; }
  function _myshell_read_jobs { REPLY='\j' REPLY=${REPLY@P}; }
  function _myshell_read_time { REPLY='\t' REPLY=${REPLY@P}; }
else
  function _myshell_read_user { REPLY=${_myshell_user:=$(\command id -un)}; }

  function _myshell_read_jobs {
    REPLY=0
    ! jobs %% || REPLY=$(jobs -p) REPLY=x${REPLY//[0-9]/} REPLY=${#REPLY}
  }

  # The clock is read once an hour.
  function _myshell_read_time {
    if [[ ${_myshell_clock_hour-} != $((SECONDS / 3600)) ]]; then
      _myshell_clock_hour=$((SECONDS / 3600))
      _myshell_clock_offset=$(($(\command date '+10#%H * 3600 + 10#%M * 60 + 10#%S') - SECONDS))
    fi
    local now=$((_myshell_clock_offset + SECONDS))
    printf -v REPLY %02d:%02d:%02d $((now / 3600 % 24)) $((now / 60 % 60)) $((now % 60))
  }
fi
