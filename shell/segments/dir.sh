# shellcheck shell=bash
# about: The current folder
# segment: { function: _myshell_segment_dir, color: 32, root: { color: red }, icon: "\uf07c" }
# uses: runtime/first-line runtime/repository prompt/work-tree

function _myshell_segment_dir {
  @STANDARD_OPTIONS@
  local home="${HOME-}"
  REPLY=$PWD home=${home%/}
  [[ -z $home || $PWD/ != "$home"/* ]] || REPLY='~'${PWD:${#home}}
  [[ $_myshell_dir_from != repo ]] || _myshell_start_at_repository
  [[ -z $_myshell_dir_keep ]] || _myshell_keep_last_parts "$_myshell_dir_keep"
}

function _myshell_start_at_repository {
  local top="$PWD"
  _myshell_know_repository
  [[ -n $_myshell_work_tree && ! $_myshell_work_tree -ef ${HOME-} ]] || return 0
  while [[ $top == */* && ! $top -ef $_myshell_work_tree ]]; do top=${top%/*}; done
  [[ $top != /?* ]] || REPLY=${top##*/}${PWD:${#top}}
}

function _myshell_keep_last_parts {
  local head="$REPLY" count dots='…'
  for ((count = 0; count < $1; count++)); do
    [[ $head == */* ]] || return 0
    head=${head%/*}
  done
  ((${#dots} == 1)) || dots=...
  [[ -z $head || $head == '~' ]] || REPLY=$dots${REPLY:${#head}}
}
