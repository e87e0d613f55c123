summary: Python version manager
from:
  - eval: pyenv init - {shell}
folders: [$PYENV_ROOT/bin, ~/.pyenv/bin]
usually: ^pyenv($| init\b)|plugins/(available/)?pyenv$
functions: [pyenv]
stubs: [pyenv]
watch: [$PYENV_ROOT/versions, ~/.pyenv/versions]
