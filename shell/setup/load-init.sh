# shellcheck shell=bash disable=SC1001
# This names no path of the host, since rc files travel.
if \test -r @INIT@; then \. @INIT@; fi
