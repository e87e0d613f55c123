# What zsh reads before the user's rc file.
[[ ! -r ${ZDOTDIR:-$HOME}/.zshenv ]] || \. "${ZDOTDIR:-$HOME}/.zshenv"
[[ ! -o global_rcs || ! -r @GLOBAL_RC@ ]] || \. @GLOBAL_RC@
