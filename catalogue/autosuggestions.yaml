summary: Suggests the rest of the line from your history, in grey
aka: [zsh-autosuggestions]
shells: [zsh]
from:
  - file: $ZSH_CUSTOM/plugins/zsh-autosuggestions/zsh-autosuggestions.zsh
  - file: ~/.oh-my-zsh/custom/plugins/zsh-autosuggestions/zsh-autosuggestions.zsh
  - file: ~/.zsh/zsh-autosuggestions/zsh-autosuggestions.zsh
  - file: /opt/homebrew/share/zsh-autosuggestions/zsh-autosuggestions.zsh
  - file: /usr/local/share/zsh-autosuggestions/zsh-autosuggestions.zsh
  - file: /usr/share/zsh-autosuggestions/zsh-autosuggestions.zsh
  - file: /usr/share/zsh/plugins/zsh-autosuggestions/zsh-autosuggestions.zsh
  - { git: zsh-users/zsh-autosuggestions, use: [zsh-autosuggestions.zsh] }
usually: (^|/)zsh-autosuggestions(\.zsh)?$
functions: [_zsh_autosuggest_start]
eachPrompt:
  # It wraps every widget again, in case there is a new one.
  - hook: _zsh_autosuggest_start
    onlyAfterChangeOf: >-
      ${(v)widgets} ${ZSH_AUTOSUGGEST_ACCEPT_WIDGETS-}/${ZSH_AUTOSUGGEST_CLEAR_WIDGETS-}/${ZSH_AUTOSUGGEST_EXECUTE_WIDGETS-}/${ZSH_AUTOSUGGEST_IGNORE_WIDGETS-}/${ZSH_AUTOSUGGEST_PARTIAL_ACCEPT_WIDGETS-}
