# shellcheck shell=bash
# Where things are on this host.
_myshell_data=@DATA@
_myshell_config=@CONFIG@ _myshell_node=@NODE@ _myshell_cli=@CLI@
