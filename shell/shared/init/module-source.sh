# shellcheck shell=bash
# A module that is loaded at each start. What it prints would break scp and rsync.
@OWN_ALIASES_OFF@
if [[ $- == *i* ]]; then @LOAD@; else . @SCRIPT@ >/dev/null 2>&1; fi || :
@OWN_ALIASES_BACK@
