# shellcheck shell=bash
# Aliases with `expand`. Their names are in _myshell_expanding.

_myshell_expanding='' _myshell_undo+='_myshell_expanding=;'

# Takes the line up to the cursor. If that ends in such an alias, where a command stands, sets _myshell_text to
# the line with the alias spelled out.
function _myshell_spell_out {
  @STANDARD_OPTIONS@
  local word="${1##*[[:space:];&|(]}" before quotes
  [[ -n $word && $_myshell_expanding == *" $word "* ]] || return
  before=${1:0:${#1}-${#word}}
  case ${before%"${before##*[![:blank:]]}"} in '' | *[\;\|\&\($'\n']) ;; *) return 1 ;; esac
  for quotes in "${before//[!\']/}" "${before//[!\"]/}"; do ((${#quotes} % 2 == 0)) || return; done
  _myshell_read_alias "$word"
  # One that starts with its own name would be applied twice.
  [[ -n $_myshell_text && "$_myshell_text " != "$word "* ]] && _myshell_text=$before${_myshell_text% }
}
