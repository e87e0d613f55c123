# shellcheck shell=bash
# This host's rc files may have loaded a myshell of its own. Its paths and its lazy functions stay.

if [[ ${_myshell_runtime-} != exported ]]; then
  # Any job loads its runtime, which holds those.
  [[ ${_myshell_runtime-} != /* || ! -r $_myshell_runtime ]] || _myshell_do fresh || :
  _myshell_host_units=${_myshell_units-} _myshell_host_lazies=${_myshell_lazies-}
fi
_myshell_libraries=''
_myshell_data=${_myshell_data:-${XDG_DATA_HOME:-${HOME-}/.local/share}/myshell}
_myshell_config=${_myshell_config:-${XDG_CONFIG_HOME:-${HOME-}/.config}/myshell}
