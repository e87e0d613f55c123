# shellcheck shell=bash
# Sets the parts of an export. In a multibyte locale, bash's time would grow with the square of the quotes in a word.
function _myshell_unpack {
\local LC_ALL=C
_myshell_parts=(
@PARTS@
)
}
\_myshell_unpack; \unset -f _myshell_unpack
