# shellcheck shell=bash
# The skeleton of every init, and of an export. A word such as @HEAD@ is a slot that the build fills.
# All of it is one command, parsed whole while aliases are off, so that no alias can change it.
@ALIASES_OFF@
{
@ALIASES_BACK@
if [[ -z ${MYSHELL_OFF-} ]]; then
@HEAD@
if _myshell_fresh || ! _myshell_do renew || [[ -z $_myshell_newer_init ]]; then
@SECTIONS@
else
. "$_myshell_newer_init"
fi
fi
}
