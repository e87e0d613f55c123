# shellcheck shell=bash
# One recording of a loader. It leaves _myshell_verdict empty where it is not for this shell.
@ALIASES_OFF@
@HELPERS@
_myshell_stamps=@FOLDER@
{ @CONDITIONS@; } || { @ALIASES_BACK@; return 0; }
# No recording could be made for a folder that has what the code looks for, so none is asked for.
{ @FOLDER_IS_PLAIN@; } || { @ALIASES_BACK@; _myshell_verdict=refused; return 0; }
# A replay skips what the code does to its caches, and a program may read what no trace shows.
if @IS_A_DAY_OLD@; then @ALIASES_BACK@; @ASK@; @ALIASES_OFF@; fi
@REPLAY@
@ALIASES_BACK@
@LIVE@
@VERDICT@
