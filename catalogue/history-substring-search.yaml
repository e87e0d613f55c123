summary: Up and Down search the history for any part of a line
aka: [zsh-history-substring-search]
shells: [zsh]
from:
  - file: $ZSH_CUSTOM/plugins/zsh-history-substring-search/zsh-history-substring-search.zsh
  - file: ~/.oh-my-zsh/custom/plugins/zsh-history-substring-search/zsh-history-substring-search.zsh
  - file: ~/.zsh/zsh-history-substring-search/zsh-history-substring-search.zsh
  - file: /opt/homebrew/share/zsh-history-substring-search/zsh-history-substring-search.zsh
  - file: /usr/local/share/zsh-history-substring-search/zsh-history-substring-search.zsh
  - file: /usr/share/zsh-history-substring-search/zsh-history-substring-search.zsh
  - file: /usr/share/zsh/plugins/zsh-history-substring-search/zsh-history-substring-search.zsh
  - { git: zsh-users/zsh-history-substring-search, use: [zsh-history-substring-search.zsh] }
# It binds no key itself. A terminal sends one form or the other, by its mode.
then: |
  bindkey '^[[A' history-substring-search-up '^[OA' history-substring-search-up
  bindkey '^[[B' history-substring-search-down '^[OB' history-substring-search-down
usually: (^|/)(zsh-)?history-substring-search(\.zsh)?$
functions: [history-substring-search-up]
after: [highlighting, 'omz:lib/key-bindings']
