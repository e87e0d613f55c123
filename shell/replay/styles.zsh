# Sets _myshell_styles to all styles. `zstyle -L` could only be read with a fork.
function _myshell_list_styles {
  emulate -L zsh
  local pattern style
  local -a patterns styles values
  typeset -g _myshell_styles=
  zstyle -g patterns
  for pattern in ${(o)patterns}; do
    zstyle -g styles $pattern
    for style in ${(o)styles}; do
      zstyle -g values $pattern $style
      _myshell_styles+="$pattern $style ${(j: :)values};"
    done
  done
}
