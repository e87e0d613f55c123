# shellcheck shell=bash
# What an adopted line sources. It leads to the loader of the machine that it runs on.
[[ -z ${MYSHELL_OFF-} ]] || return 1
_myshell_machine_id=''
[[ ! -r /etc/machine-id ]] || IFS= read -r _myshell_machine_id </etc/machine-id || :
[[ ${#_myshell_machine_id} == 32 ]] && _myshell_machine_id=${_myshell_machine_id:0:12} || _myshell_machine_id=local
. @MACHINES@/"$_myshell_machine_id"/@LOADER@
