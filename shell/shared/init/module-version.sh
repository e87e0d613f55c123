# shellcheck shell=bash disable=SC2043
# One home may have two versions of bash, as a Mac does, and the older cannot run the newer one's recordings.
if [[ $BASH_VERSION == @VERSION@.* ]]; then
@REPLAYED@
elif [[ -z ${_myshell_modules-} ]]; then
_myshell_modules=sourced
for _myshell_script in @SCRIPTS@; do
@SOURCE@
done
fi
