summary: Loads a project's variables from its .envrc
from:
  - eval: direnv hook {shell}
folders: [~/.local/bin]
usually: ^direnv hook\b|plugins/(available/)?direnv$
functions: [_direnv_hook]
eachPrompt:
  - { hook: _direnv_hook, onlyNear: [.envrc, .env], orWhile: DIRENV_DIR }
