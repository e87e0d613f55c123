# shellcheck shell=bash disable=SC2053
[[ $1 != @WILDCARDS@ && ! $1 -ef @FOLDER@ ]] || _myshell_match_dir "$1" @FOLDER@ @INDEX@
