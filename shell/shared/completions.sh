# shellcheck shell=bash
# The file that Tab reads.

# Takes a command line so far, perhaps with a flag or `#N` for operand N after it. Sets what may come there.
function _myshell_lookup {
@WORDS@
}

# Takes PLUGIN.SETTING, and prints the keys of that map.
function _myshell_offer_keys {
@KEYS@
}
