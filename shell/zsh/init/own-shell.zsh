# Another shell may read .zshrc too, and so may a zsh that runs as sh. Any of them can parse this line.
case ${ZSH_VERSION+${ZSH_NAME-}} in '' | sh | ksh) \return 0 ;; esac
