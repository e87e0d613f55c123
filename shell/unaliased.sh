# shellcheck shell=bash
# Any other file that the build writes: one command, parsed whole while aliases are off.
@ALIASES_OFF@
{
@ALIASES_BACK@
@CODE@
}
