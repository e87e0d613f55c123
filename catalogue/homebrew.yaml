summary: Puts Homebrew's programs, manuals and completions in reach
aka: [brew]
from:
  # Its own code puts it on PATH.
  - eval: /opt/homebrew/bin/brew shellenv {shell}
  - eval: /home/linuxbrew/.linuxbrew/bin/brew shellenv {shell}
  - eval: ~/.linuxbrew/bin/brew shellenv {shell}
  - eval: brew shellenv {shell}
usually: ^brew shellenv\b
# It may have installed the others.
before: ['*']
