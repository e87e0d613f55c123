# shellcheck shell=bash
# Which machine this is, as machineId says in src/lib/machine.ts, and its name. HOST and HOSTNAME are no guide
# to that, since they may come from the environment.
_myshell_machine_id='' _myshell_host=${MYSHELL_HOST-}
[[ ! -r /etc/machine-id ]] || IFS= read -r _myshell_machine_id </etc/machine-id || :
[[ ${#_myshell_machine_id} == 32 ]] && _myshell_machine_id=${_myshell_machine_id:0:12} || _myshell_machine_id=local
[[ -n $_myshell_host || ! -r /proc/sys/kernel/hostname ]] || IFS= read -r _myshell_host </proc/sys/kernel/hostname || :
[[ -n $_myshell_host ]] || _myshell_host=@LAST_HOST_NAME@
_myshell_short_host=${_myshell_host%%.*}
