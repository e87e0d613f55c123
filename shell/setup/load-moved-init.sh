# shellcheck shell=bash disable=SC1001
# For a data dir that XDG_DATA_HOME has moved. That may be set only later in the start-up, or not in every shell.
if \test -r @INIT@; then \. @INIT@
  elif \test -r @MOVED_INIT@; then \. @MOVED_INIT@; fi
