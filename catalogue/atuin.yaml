summary: History in a database, with search and sync
from:
  - eval: atuin init {shell}
folders: [~/.atuin/bin, ~/.cargo/bin, ~/.local/bin]
usually: ^atuin init\b
functions: [__atuin_history, _atuin_search]
perTerminal:
  run: code
  why: each terminal is a session of its own
after: ['omz:lib/key-bindings']
