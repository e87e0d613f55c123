# shellcheck shell=bash disable=SC2043
# Whether nothing has changed that the init was built from. src/init/stamps.ts explains the stamps.
function _myshell_fresh {
  local file index=0 stamps=@STAMPS@ config="${MYSHELL_CONFIG_DIR:-@USUAL_CONFIG_DIR@}"
  [[ -d $stamps && $_myshell_machine_id == @MACHINE_ID@ && $_myshell_home -ef @HOME@ ]] || return
  [[ $config == @CONFIG@ || $config -ef @CONFIG@ ]] || return
  for file in @WATCHED@; do
    [[ -e $file && ! $file -nt $stamps/$index+ && ! $file -ot $stamps/$index- ]] || return
    index=$((index + 1))
  done
  for file in @LOOSELY_WATCHED@; do [[ ! $config/$file -nt $stamps/newest ]] || return; done
  for file in @ABSENT@; do [[ ! -e $file ]] || return; done
  for file in @NEEDED@; do [[ -s $file ]] || return; done
}
