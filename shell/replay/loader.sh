# shellcheck shell=bash disable=SC2043,SC2157,SC2053
# The file in front of an adopted line: `. LOADER || CODE`. It succeeds only where a recording was replayed.
# It is parsed with the user's aliases on.

# Any shell may read the file that names it. While a recording is made, the code itself must run.
\test -n @VERSION_OF_ITS_SHELL@ && \test -z "${_myshell_recorder-}" || \return 1
# Recordings are of interactive shells. Much code does less in any other, and scp must hear nothing.
[[ $- == *i* ]] || \return 1
# A copy of the home is not served by the original's files.
[[ ${HOME-} == @HOME@ || ${HOME-} -ef @HOME@ ]] || \return 1
_myshell_verdict=''
for _myshell_variant in @VARIANTS@; do [[ -n $_myshell_verdict ]] || \. "$_myshell_variant"; done
if [[ -z $_myshell_verdict ]] && @MAY_ASK@; then @ASK@; fi
_myshell_met+=@NAME@
[[ $_myshell_verdict == replayed ]]
