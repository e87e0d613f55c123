# oh-my-zsh's update check goes by the clock, so it is no part of a recording. It forks four times only
# to find that it is not due, which this finds out with none.
function _myshell_is_update_due {
  emulate -L zsh
  local mode days last=
  zstyle -s :omz:update mode mode || [[ $DISABLE_AUTO_UPDATE != true ]] || return 1
  [[ $mode != disabled && -w $ZSH && -O $ZSH && -t 1 ]] || return 1
  [[ $mode != background-alpha && -e $ZSH/.git && -r $ZSH_CACHE_DIR/.zsh-update ]] || return 0
  zmodload zsh/datetime
  zmodload -F zsh/stat b:zstat
  zstyle -s :omz:update frequency days || days=${UPDATE_ZSH_DAYS:-13}
  read -r last <$ZSH_CACHE_DIR/.zsh-update
  [[ $last != LAST_EPOCH=<-> ]] || (( EPOCHSECONDS / 86400 - ${last#*=} >= days ))
}

! _myshell_is_update_due || . "$ZSH/tools/check_for_upgrade.sh" 2>&1
