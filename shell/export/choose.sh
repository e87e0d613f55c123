# shellcheck shell=bash disable=SC2294 # One element, by a subscript that both shells count alike.
# The first part of an export, which runs the init for this shell. zsh parses all of an eval before it runs any of
# it, so the line that turns its aliases off stands here.
if [[ -z ${ZSH_VERSION-} ]]; then
  \eval "${_myshell_parts[@]:1:1}"
else
  @ALIASES_OFF@
  \eval "${_myshell_parts[@]:2:1}"
fi
