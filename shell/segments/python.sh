# shellcheck shell=bash
# about: The version of Python that would run in this project
# segment: { function: _myshell_segment_python, color: 100, format: 'python:{}', icon: "\ue73c" }
# uses: prompt/version

function _myshell_segment_python {
  _myshell_version python python pyproject.toml requirements.txt .python-version setup.py Pipfile
}
