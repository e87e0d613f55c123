# shellcheck shell=bash
# What myshell calls: `myshell.hooks` and `myshell.complete` in package.json name these functions.

# Runs before the prompt, once the folder has changed.
function _myshell___name___on_cd {
  [[ ! -e .__name__ ]] || __name__
}

# Gets the words typed so far, and prints one offer a line. Tab keeps those that fit.
function _myshell___name___complete {
  printf '%s\n' world "${USER-}"
}
