summary: The powerlevel10k prompt
aka: [p10k]
shells: [zsh]
from:
  - file: $ZSH_CUSTOM/themes/powerlevel10k/powerlevel10k.zsh-theme
  - file: ~/.oh-my-zsh/custom/themes/powerlevel10k/powerlevel10k.zsh-theme
  - file: ~/powerlevel10k/powerlevel10k.zsh-theme
  - file: /opt/homebrew/share/powerlevel10k/powerlevel10k.zsh-theme
  - file: /usr/local/share/powerlevel10k/powerlevel10k.zsh-theme
  - file: /usr/share/zsh-theme-powerlevel10k/powerlevel10k.zsh-theme
  - { git: romkatv/powerlevel10k, use: [powerlevel10k.zsh-theme] }
usually: (^|/)powerlevel10k(\.zsh-theme)?$
functions: [p10k]
theme: true
# It keeps a cache of its own, and takes the terminal over from its instant prompt.
load: eager
