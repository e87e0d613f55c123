# shellcheck shell=bash

# Sets _myshell_env to the name of the active virtualenv or conda environment.
function _myshell_name_env {
  local line name="${CONDA_DEFAULT_ENV-}"
  name=${name##*/}
  if [[ -n ${VIRTUAL_ENV-} ]]; then
    name=${VIRTUAL_ENV_PROMPT:-${VIRTUAL_ENV##*/}}
    [[ $name != '('*') ' ]] || name=${name:1:${#name}-3}
    # Older virtualenvs leave their own prompt name only here, once told not to draw it.
    [[ ! -f $VIRTUAL_ENV/pyvenv.cfg ]] || while IFS= read -r line; do
      [[ $line != 'prompt = '* ]] || name=${line#prompt = }
    done <"$VIRTUAL_ENV/pyvenv.cfg"
    [[ $name != [\'\"]*[\'\"] ]] || name=${name:1:${#name}-2}
  fi
  _myshell_env=${name//[[:cntrl:]]/?}
}
