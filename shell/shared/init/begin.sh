# shellcheck shell=bash
# _myshell_undo collects the code with which a reload takes back what the sections did. A section asks to
# be called before each prompt, or before each command line, by adding a function to one of the two lists.
_myshell_tried='' _myshell_starting=1 _myshell_undo='' _myshell_prompt_hooks=() _myshell_command_hooks=()
_myshell_pending=${_myshell_pending-} _myshell_entry_status=0
