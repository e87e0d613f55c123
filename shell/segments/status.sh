# shellcheck shell=bash
# about: The status of a command that failed, or its signal
# segment: { function: _myshell_segment_status, color: red, format: 'exit:{}', icon: "\uf00d" }

function _myshell_segment_status {
  ((_myshell_status)) || return 0
  REPLY=$_myshell_status
  if [[ $OSTYPE == linux* ]]; then
    set -- HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT CHLD CONT STOP TSTP TTIN TTOU URG XCPU XFSZ
  else
    set -- HUP INT QUIT ILL TRAP ABRT EMT FPE KILL BUS SEGV SYS PIPE ALRM TERM URG STOP TSTP CONT CHLD TTIN TTOU IO XCPU XFSZ
  fi
  ((REPLY > 128 && REPLY <= 128 + $#)) || return 0
  shift $((REPLY - 129))
  REPLY=SIG$1
}
