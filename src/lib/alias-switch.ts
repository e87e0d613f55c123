/** The lines that turn aliases off and back. `variable` holds how they were, so a nested pair needs its own. */
export function aliasSwitch(
  shell: 'bash' | 'zsh',
  variable = '_myshell_aliases',
): { off: string; restore: string } {
  return shell === 'bash'
    ? {
        off: `\\builtin shopt -q expand_aliases && ${variable}=-s || ${variable}=-u; \\builtin shopt -u expand_aliases`,
        restore: `builtin shopt "$${variable}" expand_aliases`,
      }
    : {
        off: `[[ -o aliases ]] && ${variable}=aliases || ${variable}=noaliases; \\builtin unsetopt aliases`,
        restore: `builtin setopt "$${variable}"`,
      };
}
