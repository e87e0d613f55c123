# shellcheck shell=bash
{
@CODE@
} >/dev/null 2>&1 || :
