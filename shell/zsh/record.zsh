# Describes the state of the shell as items: the bytes 0 and 1, then KIND, NAME and TEXT with a NUL
# between them. Where it can be, the text is the code that makes that state again.

function _myshell_snapshot {
  local -A _myshell_options=("${(@kv)options[@]}")
  emulate -L zsh -o no_xtrace -o no_err_exit -o no_err_return -o no_rc_quotes
  local _myshell_name _myshell_line
  (( ! $+_myshell_queues_compdefs )) || _myshell_queue_comps
  {
    for _myshell_name _myshell_line in ${(kv)_myshell_options}; do
      _myshell_note option $_myshell_name ${${_myshell_line/on/setopt}/off/unsetopt}\ $_myshell_name
    done
    _myshell_list_variables
    _myshell_list_functions
    _myshell_list_settings
    _myshell_list_editor
    # A function does not see the shell's own EXIT trap, so the caller may have listed them.
    _myshell_note trap traps; if [[ -e $1.traps ]]; then print -r -- "$(<$1.traps)"; else trap; fi
    _myshell_note process 'scheduled commands'; sched
    _myshell_note process 'background jobs' "$jobtexts"
    _myshell_note process 'the stack of folders' "$dirstack"
    _myshell_note process 'open files'; print -r -- /dev/fd/<3->(N)
    _myshell_note limit umask; umask
    _myshell_note limit ulimit; ulimit -Sa; ulimit -Ha
    _myshell_note limit 'disabled commands' "${(ok)dis_builtins} ${(o)dis_reswords} ${(ok)dis_functions} ${(ok)dis_aliases}"
    _myshell_note end end
  } >|$1 2>/dev/null
}

# Begins an item. Its text is the third argument, or what is printed next.
function _myshell_note { print -rn -- $'\0\1'$1$'\0'$2$'\0'${3:+$3$'\n'}; }

function _myshell_list_variables {
  _myshell_note value parameters "${(kj: :)parameters}"
  for _myshell_name _myshell_line in ${(kv)parameters}; do
    [[ $_myshell_line != *-unique*-special* ]] || _myshell_note setting "unique $_myshell_name" "typeset -gU $_myshell_name"
    # The shell's own tables and counters are no settings.
    [[ $_myshell_line != (undefined|(array|association)*-special*|*-(readonly|local)*-special*) ]] || continue
    _myshell_note variable $_myshell_name
    if [[ $_myshell_line == *-hideval* ]]; then _myshell_declare_hidden; else typeset -p -- $_myshell_name; fi
    _myshell_note value $_myshell_name; print -r -- "${(@P)_myshell_name}"
    [[ $_myshell_line != association* ]] || { _myshell_note entries $_myshell_name; print -rl -- "${(@qqqqPkv)_myshell_name}"; }
  done
}

# `typeset -p` shows neither the value that `typeset -H` hides, nor that flag.
function _myshell_declare_hidden {
  typeset -g +H $_myshell_name
  typeset -p -- $_myshell_name
  typeset -gH $_myshell_name
  print -r -- "typeset -gH $_myshell_name"
}

function _myshell_list_functions {
  for _myshell_name in ${(k)functions}; do
    _myshell_note function $_myshell_name; typeset -f -- $_myshell_name
    [[ -z $functions_source[$_myshell_name] ]] || _myshell_note source $_myshell_name $functions_source[$_myshell_name]
  done
}

function _myshell_list_settings {
  for _myshell_name in ${(k)aliases} ${(k)galiases}; do _myshell_note alias $_myshell_name; alias -L -- $_myshell_name; done
  for _myshell_name in ${(k)saliases}; do _myshell_note setting "suffix $_myshell_name"; alias -sL -- $_myshell_name; done
  for _myshell_line in ${(f)"$(hash -dL; functions -M)"}; do _myshell_note setting ${_myshell_line%%=*} $_myshell_line; done
  for _myshell_line in ${(f)"$(zmodload -LF)"}; do _myshell_note library ${${(s: :)_myshell_line}[3]} $_myshell_line; done
  for _myshell_line in $_myshell_compdefs; do _myshell_note completion $_myshell_line "compdef $_myshell_line"; done
  _myshell_note style styles; zstyle -L
  _myshell_note completion compctl; compctl -L
}

function _myshell_list_editor {
  _myshell_note value widgets "${(kvj: :)widgets}"
  for _myshell_name _myshell_line in ${(kv)widgets}; do
    [[ $_myshell_name == .* ]] || _myshell_note widget $_myshell_name $_myshell_line
  done
  _myshell_note binding keymaps; bindkey -lL
  for _myshell_name in ${keymaps:#.safe}; do _myshell_note binding $_myshell_name; bindkey -LM $_myshell_name; done
}

# A module may write to compinit's own table. Replayed, that would pass for a compinit that has run.
function _myshell_queue_comps {
  for _myshell_name _myshell_line in ${(kv)_comps}; do compdef $_myshell_line $_myshell_name; done
  unset _comps
}

# Stands in for another name of a built-in widget: which one that is cannot be asked.
function _myshell_ensure_widget { (( $+widgets[$1] )) || zle -A .undefined-key $1; }

# What a snapshot itself loads must be there before the first one.
function _myshell_prepare_snapshots {
  zmodload zsh/parameter zsh/zle zsh/zleparameter zsh/zutil zsh/sched zsh/compctl zsh/rlimits
}

# A module's compinit is left to the first Tab, and its compdefs are queued, as in the init.
function _myshell_act_as_init {
  _myshell_queues_compdefs=1
  function compinit { :; }
  function compdef { _myshell_compdefs+=("${(j: :)${(@q)argv}}"); }
}

# Has each command written to a file, after its depth in subshells, its file, its line and its level
# in functions and files.
# The caller sets xtrace: a function cannot.
function _myshell_trace_to {
  _myshell_keep_tracing "$1" $'\x1e$ZSH_SUBSHELL\x1f%x\x1f%I\x1f%e\x1d'
}

# Takes the file and PS4. The trace goes to stderr, so a trap brings it back wherever code silences that,
# switches it off or sets a PS4 of its own.
function _myshell_keep_tracing {
  _myshell_trace_file=$1 _myshell_ps4=$2 PS4=$2
  setopt prompt_subst
  trap "${_myshell_skipping-}"'[[ ! /dev/fd/2 -ef /dev/null && -o xtrace && ${#PS4} == ${#_myshell_ps4} ]] ||
    { PS4=$_myshell_ps4; \exec 2>>"$_myshell_trace_file"; \builtin setopt xtrace; }' DEBUG
}

# Has each of these files end before its first command.
function _myshell_skip_files {
  local file
  for file; do _myshell_skipping+='[[ _myshell_in:${(%):-%x} != '"_myshell_in:${(q)file} ]] || return 0; "; done
  trap "$_myshell_skipping" DEBUG
}
