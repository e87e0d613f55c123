summary: Node version manager
from:
  - { file: $NVM_DIR, use: [nvm.sh, bash_completion] }
  - { file: ~/.nvm, use: [nvm.sh, bash_completion] }
  - { file: $XDG_CONFIG_HOME/nvm, use: [nvm.sh, bash_completion] }
  - { file: ~/.config/nvm, use: [nvm.sh, bash_completion] }
  - { file: /opt/homebrew/opt/nvm, use: [nvm.sh, etc/bash_completion.d/nvm] }
  - { file: /usr/local/opt/nvm, use: [nvm.sh, etc/bash_completion.d/nvm] }
  - { file: /usr/share/nvm/init-nvm.sh }
# Its completion runs compinit unless that is a known command. myshell runs it at the first Tab.
first: { zsh: autoload -Uz compinit }
usually: (^|/)(init-)?nvm\.sh$|plugins/(available/)?nvm$
functions: [nvm_find_nvmrc]
stubs: [nvm, nvm_echo, nvm_find_nvmrc, nvm_find_up, nvm_ls_current, nvm_rc_version, nvm_version]
# In zsh it looks at the terminal as it loads, but only to colour what it would print.
load: lazy
watch: [$NVM_DIR/alias, $NVM_DIR/versions/node]
chain: [$NVM_DIR/alias, default]
