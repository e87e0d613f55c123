! _myshell_is_new comments on || setopt interactive_comments
