# shellcheck shell=sh disable=SC2209
# A tool as a program. cron's PATH is short, so the launcher itself knows where to look once its Node is gone.
node=@NODE@
cli=@CLI@
if [ ! -x "$node" ]; then
  for node in @OTHER_NODES@ ''; do
    [ -r "$cli" ] || [ -r "${node%/*}/myshell" ] || command -v myshell >/dev/null || continue
    case $("$node" --version 2>/dev/null </dev/null) in @GOOD_VERSIONS@) break ;; esac
  done
fi
# A package that was installed under that Node has gone with it.
[ -r "$cli" ] || cli=${node%/*}/myshell
[ -r "$cli" ] || cli=$(command -v myshell)
if [ -n "$node" ] && [ -n "$cli" ]; then exec "$node" "$cli" --function @NAME@ "$@"; fi
echo '@NAME@: Node or myshell is gone. Install it again, then run "myshell doctor --fix".' >&2
exit 127
