# shellcheck shell=bash
# The head of an init that a build wrote: where its files are, and whether it is still true.

# A home that was moved or copied has its own files, and must not use those of the original.
_myshell_home=@HOME@
# shellcheck disable=SC2193 # The build fills the slots.
[[ @THIS_FILE@ != "${HOME-}"@DATA_IN_HOME@/* ]] || _myshell_home=$HOME
_myshell_data=@DATA@
_myshell_runtime=$_myshell_data/runtime/@RUNTIME_NAME@ _myshell_newer_init=''

# Runs a job of the runtime, which replaces this function as it loads. The stub file deals with a lost runtime.
function _myshell_do {
  if [[ -s $_myshell_runtime ]]; then @READ_RUNTIME@ && _myshell_run_job "$@"; else . "$_myshell_data/stub.@SHELL@" "$@"; fi
}

@MACHINE@
@FRESH@
