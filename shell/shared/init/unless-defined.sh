# shellcheck shell=bash
# A plugin's function never replaces one of the user's.
@IS_FUNCTION@ @NAME@ || @STUB@
