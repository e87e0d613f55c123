# shellcheck shell=bash
# about: The active virtualenv or conda environment
# segment: { function: _myshell_segment_env, color: 30, format: '({})', icon: "\uf1b2" }
# uses: runtime/virtualenv

function _myshell_segment_env {
  set -- "${VIRTUAL_ENV-} ${VIRTUAL_ENV_PROMPT-} ${CONDA_DEFAULT_ENV-}"
  [[ $1 == "$_myshell_env_named_from" ]] || { _myshell_env_named_from=$1 && _myshell_name_env; }
  REPLY=$_myshell_env
}
_myshell_env_named_from=''
