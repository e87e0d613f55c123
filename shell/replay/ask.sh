# shellcheck shell=bash
# Sourced by a loader that has no recording for this shell. It saves the shell's state as a request, and
# has the recording made in the background. The build puts the paths that it needs in front.

_myshell_has_terminal=''
[[ ! -t 0 || ! -t 1 ]] || _myshell_has_terminal=1

# A request that adopt has asked for is made at once, in its folder.
if [[ -n ${_myshell_requests-} ]]; then
  [[ ! -d $_myshell_requests ]] || (_myshell_write_request "$_myshell_requests")
# Under powerlevel10k's instant prompt, only zsh's TTY shows that this is a terminal's shell.
elif [[ -n $_myshell_has_terminal${ZSH_VERSION:+${TTY-}} && -z ${BASH_EXECUTION_STRING-}${ZSH_EXECUTION_STRING-} && -O ${_myshell_loaders:?} && -w $_myshell_loaders &&
  "${_myshell_met-} " != *" ${_myshell_module:?} "* ]]; then
  # The outer subshell keeps the job out of the user's list.
  ( {
    # The terminal may be closed at once.
    trap '' HUP
    _myshell_write_request "$_myshell_loaders"
    [[ -n ${_myshell_has_asked-} ]] || _myshell_start_recorder
  } </dev/null >/dev/null 2>&1 &) || :
  _myshell_has_asked=1
fi
