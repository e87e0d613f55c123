# shellcheck shell=bash
# The end of an export. This is not a function, so that `common` runs at the top level.

_myshell_units+=" $_myshell_host_units" _myshell_lazies+=" $_myshell_host_lazies"

if [[ ${_myshell_prompt_hooks[*]-} == *_myshell_prompt* ]]; then
  _myshell_drop_host_theme
  # A shell of another user on the same host is given its colour, which may come from a local.
  [[ -z ${_myshell_given_color-} ]] ||
    PS1=${PS1/"${_myshell_color}m"/${_myshell_given_color}m} _myshell_color=$_myshell_given_color
fi

# What prints in a shell that is not interactive breaks scp and rsync.
if ! _myshell_has_part common; then
  :
elif [[ $- != *i* ]]; then
  _myshell_as_file _myshell_source >/dev/null 2>&1
elif [[ ! -d /dev/fd ]]; then
  _myshell_copy_part && . "$_myshell_copy/part" || :
  command rm -rf "$_myshell_copy"
elif [[ ${BASH_VERSION-} == 3.* ]]; then
  . /dev/fd/8 8<<<"${_myshell_parts[@]:$_myshell_part:1}"
else
  . <(_myshell_print_part)
fi || :
