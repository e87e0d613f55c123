# shellcheck shell=bash
# Runs code between two snapshots. It is one command, so that it is parsed before the code can define an alias.
{
  . @RECORDER@
  _myshell_prepare_snapshots
  . @FOLDER@/prelude 2>/dev/null
  _myshell_recorder=1
  trap >|@FOLDER@/before.traps
  _myshell_snapshot @FOLDER@/before
  builtin printf %s @EDGE@
  @SKIP_FILES@
  { @TRACE_ON@; . @FOLDER@/code; _myshell_ending=$?; @TRACE_OFF@; } >>@OUTPUT@ 2>>@ERRORS@
  builtin printf %s @EDGE@
  builtin echo "$_myshell_ending $$" >|@FOLDER@/status
  trap >|@FOLDER@/after.traps
  _myshell_snapshot @FOLDER@/after
  unset HISTFILE
}
