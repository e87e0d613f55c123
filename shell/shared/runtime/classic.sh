# shellcheck shell=bash
# The rare cases of the classic prompt. In zsh they run under the hook's own options.

function _myshell_arrive_rarely {
  _myshell_find_repository
  _myshell_name_env
  _myshell_guard_dir
}

function _myshell_name_branch {
  _myshell_git_state
  # The state can end while HEAD stays the same, so zsh must not keep this name.
  _myshell_known=.
}

function _myshell_classic_marks {
  _myshell_prompt_count=$((${_myshell_prompt_count-0} + 1)) _myshell_on_answer=_myshell_show_marks
  _myshell_show_marks
}

function _myshell_mark_branch {
  [[ -n $_myshell_head ]] || return 0
  _myshell_name_branch
  _myshell_add_marks
}
