# shellcheck shell=bash

function _myshell_read_characters { IFS= read -r -d '' -n "$1" text || :; }

function _myshell_split_file {
  local line
  while IFS= read -r line || [[ -n $line ]]; do file_lines+=("$line"); done <"$1"
}
