# shellcheck shell=bash

# Sets the caller's `width` to the columns that a text takes.
function _myshell_measure {
  width=${#1}
  [[ $1 != *[![:ascii:]]* ]] || _myshell_measure_utf8 "$1"
}

# It reads bytes, since bash 3 cannot give the number of a character.
function _myshell_measure_utf8 {
  local LC_ALL=C index byte code=0 missing=0
  width=0
  for ((index = 0; index < ${#1}; index++)); do
    printf -v byte %d "'${1:index:1}"
    ((byte &= 255))
    if ((byte >= 0xc0)); then
      ((missing = byte >= 0xf0 ? 3 : byte >= 0xe0 ? 2 : 1, code = byte & (0x3f >> missing)))
    elif ((byte < 0x80 || missing == 0)); then
      ((width++))
    elif ((code = code << 6 | byte & 0x3f, --missing == 0)); then
      _myshell_add_width
    fi
  done
}

# Adds that of the character `code`. Its place among the bounds, which come in pairs, tells if it is in a range.
function _myshell_add_width {
  local bound is_inside=0
  # Marks that combine, joiners and variation selectors.
  for bound in 300 370 483 48a 591 5be 64b 660 e31 e32 e34 e3b e47 e4f 1160 1200 1ab0 1b00 1dc0 1e00 200b 2010 \
    202a 202f 2060 2065 20d0 2100 3099 309b fe00 fe10 fe20 fe30 e0000 e1000; do
    ((code >= 16#$bound)) || break
    ((is_inside ^= 1))
  done
  ((!is_inside)) || return 0
  # East Asian wide characters, and emoji.
  for bound in 1100 1160 231a 231c 2329 232b 23e9 23ed 23f0 23f1 23f3 23f4 25fd 25ff 2614 2616 2648 2654 267f 2680 \
    2693 2694 26a1 26a2 26aa 26ac 26bd 26bf 26c4 26c6 26ce 26cf 26d4 26d5 26ea 26eb 26f2 26f4 26f5 26f6 26fa 26fb \
    26fd 26fe 2705 2706 270a 270c 2728 2729 274c 274d 274e 274f 2753 2756 2757 2758 2795 2798 27b0 27b1 27bf 27c0 \
    2b1b 2b1d 2b50 2b51 2b55 2b56 2e80 a4d0 a960 a980 ac00 d7a4 f900 fb00 fe10 fe70 ff00 ff61 ffe0 ffe7 \
    1f004 1f005 1f0cf 1f0d0 1f18e 1f19b 1f200 1f321 1f32d 1f650 1f680 1f700 1f7e0 1f7f1 1f90c 1fa00 1fa70 1fb00 \
    20000 40000; do
    ((code >= 16#$bound)) || break
    ((is_inside ^= 1))
  done
  ((width += 1 + is_inside))
}
