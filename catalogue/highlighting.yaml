summary: Colours the command line as you type
aka: [zsh-syntax-highlighting, syntax-highlighting]
shells: [zsh]
from:
  - file: $ZSH_CUSTOM/plugins/zsh-syntax-highlighting/zsh-syntax-highlighting.zsh
  - file: ~/.oh-my-zsh/custom/plugins/zsh-syntax-highlighting/zsh-syntax-highlighting.zsh
  - file: ~/.zsh/zsh-syntax-highlighting/zsh-syntax-highlighting.zsh
  - file: /opt/homebrew/share/zsh-syntax-highlighting/zsh-syntax-highlighting.zsh
  - file: /usr/local/share/zsh-syntax-highlighting/zsh-syntax-highlighting.zsh
  - file: /usr/share/zsh-syntax-highlighting/zsh-syntax-highlighting.zsh
  - file: /usr/share/zsh/plugins/zsh-syntax-highlighting/zsh-syntax-highlighting.zsh
  - { git: zsh-users/zsh-syntax-highlighting, use: [zsh-syntax-highlighting.zsh] }
usually: (^|/)zsh-syntax-highlighting(\.zsh)?$
functions: [_zsh_highlight_bind_widgets]
# It wraps the widgets that there are when it loads.
after: [autosuggestions, atuin, fzf, fzf-tab, 'omz:lib/*', 'omz:plugins/*']
