summary: Tab opens its choices in fzf
shells: [zsh]
from:
  - file: $ZSH_CUSTOM/plugins/fzf-tab
  - file: ~/.oh-my-zsh/custom/plugins/fzf-tab
  - file: ~/.zsh/fzf-tab
  - file: /opt/homebrew/share/fzf-tab
  - file: /usr/share/zsh/plugins/fzf-tab
  - git: Aloxaf/fzf-tab
usually: (^|/)fzf-tab(\.zsh)?$
functions: [enable-fzf-tab]
# It must be the last to bind Tab, and be there before widgets are wrapped.
after: [fzf, 'omz:lib/*']
before: [autosuggestions, highlighting]
