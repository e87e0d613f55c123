# shellcheck shell=sh
# Around a block while setup tries it in the user's own file, so that no shell but the trial's runs it.
if [ -n "${_myshell_trial-}" ]; then
@BLOCK@
fi
