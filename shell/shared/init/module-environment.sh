# shellcheck shell=bash disable=SC2078
# A shell that starts inside one where the module is at work keeps what it inherited: `nvm use` may have
# run there. A login shell can lose the folders and keep the variables, so PATH decides.
if [[ @IS_INHERITED@ ]]; then
@KEEP@
else
@EDITS@
@EXPORTS@
export _myshell_inherited="${_myshell_inherited-}@ID@"
fi
