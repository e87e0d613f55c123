# shellcheck shell=bash
# What every stub sources, with a job of the runtime and its arguments. It lies at a fixed path, so a stub
# also works in a shell that never read the init: after `export -f`, or in an editor's copy of the shell.
_myshell_entry_status=$?
if [[ -z ${_myshell_runtime-} ]] || ! \typeset -f _myshell_do >/dev/null; then
  _myshell_home=@HOME@
  _myshell_runtime=@RUNTIME@
  @READ_RUNTIME@ || \return
fi

if [[ $_myshell_runtime != /* || ${_myshell_loaded_runtime-} == "$_myshell_runtime" || -s $_myshell_runtime ]]; then
  \_myshell_do "$@"
elif [[ $1 == renew ]]; then
  # The runtime is lost, and with it the usual way to rebuild.
  [[ $- == *i* && -z ${_myshell_tried-} && -O $_myshell_data && -x @NODE@ && -r @CLI@ ]] || \return
  _myshell_tried=new _myshell_newer_init=$_myshell_data/init.@SHELL@
  @NODE@ @CLI@ --start-build "$$" </dev/null >/dev/null
else
  \printf 'myshell: %s is missing or empty. Open a new shell.\n' "$_myshell_runtime" >&2
  \return 127
fi
