# shellcheck shell=bash
# What any prompt of ours needs only now and then.

# Takes the time, in microseconds or with six decimals. Sets _myshell_took where the command took long.
function _myshell_duration {
  local now="${1/[.,]/}" began="${_myshell_began/[.,]/}"
  local tenths=$((began ? (now - began) / 100000 : 0))
  local seconds=$((tenths / 10))
  if ((seconds < 2)); then
    return 0
  elif ((seconds < 60)); then
    _myshell_took=$seconds.$((tenths % 10))s
  elif ((seconds < 3600)); then
    _myshell_took=$((seconds / 60))m$((seconds % 60))s
  else
    _myshell_took=$((seconds / 3600))h$((seconds / 60 % 60))m
  fi
}

# The colour of a host that the init was not built on. It must agree with autoColor in colors.ts.
function _myshell_auto_color {
  @STANDARD_OPTIONS@
  local LC_ALL=C index code hash=0 name="$_myshell_short_host"
  for ((index = 0; index < ${#name}; index++)); do
    printf -v code %d "'${name:$index:1}"
    hash=$(((hash * 31 + (code & 255)) % 65521))
  done
  set -- 28 29 30 31 32 33 35 36 37 62 63 64 69 70 98 99 100 127 128 130 133 134 136
  shift $((hash % $#))
  _myshell_color="1;38;5;$1"
}

# After a reload. Takes PS1 as the old init left it, and as it was just before the reload.
# A terminal may have put marks around ours, or into it. Any other PS1 that was set since is the user's.
function _myshell_reconcile_prompt {
  @STANDARD_OPTIONS@
  local old="$1" shown="$2" before after
  _myshell_blank_prompts
  before=${shown%%"$old"*} after=${shown#*"$old"}
  if [[ -n $old && $shown == *"$old"* ]] && { _myshell_is_our_prompt "$old" || [[ $before$after == *\][16]33\;* ]]; }; then
    PS1=$before${PS1-}$after
  elif [[ $shown != "$old" ]] && ! _myshell_is_our_prompt "$shown"; then
    PS1=$shown
  fi
}
