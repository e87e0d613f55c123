summary: The starship prompt
from:
  - eval: starship init {shell} --print-full-init
folders: [~/.local/bin, ~/.cargo/bin]
usually: ^starship init\b|plugins/starship$
functions: [starship_precmd, prompt_starship_precmd]
theme: true
perTerminal:
  run: code
  why: each terminal is a session of its own
