# Reads one of zsh's start-up files, such as "user zshrc", if zsh would. Not a function, in which a typeset would be local.
if _myshell_find_file @FILE@; then \. "$_myshell_file"; fi
