summary: Versions of Node, Python, Ruby and other tools, and variables, by folder
from:
  - eval: mise activate {shell}
folders: [~/.local/bin, ~/.cargo/bin]
usually: ^(mise|rtx) (activate|env)\b|plugins/mise$
functions: [_mise_hook]
perTerminal:
  run: command
  why: its code depends on the folder and on PATH
