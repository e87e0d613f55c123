summary: Tab completion for nearly 200 more programs
shells: [zsh]
from:
  - file: $ZSH_CUSTOM/plugins/zsh-completions
  - file: ~/.oh-my-zsh/custom/plugins/zsh-completions
  - file: ~/.zsh/zsh-completions
  - file: /opt/homebrew/share/zsh-completions
  - file: /usr/local/share/zsh-completions
  - git: zsh-users/zsh-completions
usually: (^|/)zsh-completions$
