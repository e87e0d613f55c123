summary: Node version manager that switches by folder
from:
  - eval: fnm env --use-on-cd --shell {shell}
folders:
  [$FNM_PATH, $XDG_DATA_HOME/fnm, ~/.local/share/fnm, ~/.fnm, ~/Library/Application Support/fnm, ~/.cargo/bin]
usually: ^fnm( .*)? env\b
perTerminal:
  run: command
  why: each terminal has a Node version of its own
