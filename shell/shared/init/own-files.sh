# shellcheck shell=bash
# The user's own shell files. What prints in a shell that is not interactive breaks scp and rsync.
for _myshell_own_file in "${_myshell_own_files[@]}"; do
  if [[ ! -s $_myshell_own_file ]]; then :
  elif [[ $- == *i* ]]; then . "$_myshell_own_file"
  else . "$_myshell_own_file" &>/dev/null
  fi || :
done
