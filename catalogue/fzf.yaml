summary: Fuzzy search of history (Ctrl-R), files (Ctrl-T) and folders (Alt-C)
from:
  - { file: ~/.fzf/shell, use: &scripts ['key-bindings.{shell}', 'completion.{shell}'], needs: fzf }
  - { file: /opt/homebrew/opt/fzf/shell, use: *scripts, needs: fzf }
  - { file: /usr/local/opt/fzf/shell, use: *scripts, needs: fzf }
  - { file: /usr/share/doc/fzf/examples, use: *scripts, needs: fzf }
  - { file: /usr/share/fzf/shell, use: *scripts, needs: fzf }
  - { file: /usr/share/fzf, use: *scripts, needs: fzf }
  # Since 0.48.
  - eval: fzf --{shell}
folders: [~/.fzf/bin, ~/.local/bin]
usually: ^fzf --|/\.?fzf\.[^/]+$|fzf/(\w+/)?(key-bindings|completion)\.[^/]+$|plugins/(available/)?fzf$
functions: [__fzfcmd]
# That file binds Ctrl-R too.
after: ['omz:lib/key-bindings']
