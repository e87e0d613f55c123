summary: Environments and packages for Python and more
aka: [miniconda, miniforge, anaconda]
from:
  # Its own code puts the right folder on PATH.
  - eval: ~/miniforge3/bin/conda shell.{shell} hook
  - eval: ~/miniconda3/bin/conda shell.{shell} hook
  - eval: ~/anaconda3/bin/conda shell.{shell} hook
  - eval: ~/mambaforge/bin/conda shell.{shell} hook
  - eval: /opt/conda/bin/conda shell.{shell} hook
  - eval: /opt/miniconda3/bin/conda shell.{shell} hook
  - eval: /opt/anaconda3/bin/conda shell.{shell} hook
  - eval: conda shell.{shell} hook
usually: ^conda($| shell\.)|/conda\.sh$
functions: [__conda_exe]
stubs: [conda, __conda_activate, __conda_exe, __conda_hashr, __conda_reactivate]
watch: [~/.condarc, $CONDA_PREFIX/.condarc, $CONDA_PREFIX/etc/conda/activate.d]
