# shellcheck shell=bash
# Where a system names itself, in the order of src/detect.ts. No file is sourced: each is read as text.
# These functions share the locals of _myshell_osdetect.

function _myshell_osdetect_find {
  local text value file
  _myshell_osdetect_os_release etc/os-release || _myshell_osdetect_os_release usr/lib/os-release
  _myshell_osdetect_lsb_file
  _myshell_osdetect_unix
  [[ -n $id$root ]] || _myshell_osdetect_running
  # Derivatives keep their parent's file for old programs, so theirs comes first.
  for file in "$root"/etc/*[-_]release "$root"/etc/*[-_]version redhat-release system-release; do
    [[ $file == */etc/redhat-release || $file == */etc/system-release ]] || _myshell_osdetect_sentence "etc/${file##*/}"
  done
  _myshell_osdetect_marker alpine-release 'Alpine Linux'
  _myshell_osdetect_marker arch-release 'Arch Linux'
  _myshell_osdetect_marker devuan_version Devuan
  _myshell_osdetect_marker debian_version Debian
  if _myshell_osdetect_read etc/armbian-release && _myshell_osdetect_key VERSION && [[ -n $value ]]; then
    derivative=(armbian Armbian "$value" '')
  fi
}

# ID NAME VERSION CODENAME. The first source names the system, and others of its id fill gaps.
function _myshell_osdetect_offer {
  [[ -n $1 && ${id:=$1} == "$1" ]] && : "${name:=$2}" "${version:=$3}" "${codename:=$4}"
}

# Sets `text` to the start of a file. No link leads out of the root.
function _myshell_osdetect_read {
  local at='' rest="$1/" part links=0
  while [[ -n $rest ]]; do
    part=${rest%%/*} rest=${rest#*/}
    if [[ $part == .. ]]; then
      at=${at%/*}
    elif [[ -n $root && -n $part && -L $root$at/$part ]]; then
      ((++links <= 40)) && part=$(command readlink -- "$root$at/$part") || return
      [[ $part != /* ]] || at=''
      rest=$part/$rest
    elif [[ -n $part && $part != . ]]; then
      at+=/$part
    fi
  done
  [[ -f $root$at && -r $root$at ]] || return
  text=$(command dd if="$root$at" bs=8192 count=1 2>/dev/null | LC_ALL=C command tr -d '\000' | LC_ALL=C command tr '\r' '\n')
  text=${text#$'\357\273\277'}
}

# Sets `value` from the last `KEY=value` line of `text`, and fails where there is none.
function _myshell_osdetect_key {
  value=$(printf '%s\n' "$text" | LC_ALL=C command awk -v key="$1" '
    { sub(/^[ \t]*(export[ \t]+)?/, ""); at = index($0, "="); name = toupper(substr($0, 1, at - 1)); sub(/[ \t]+$/, "", name) }
    at && name == key { found = 1; line = substr($0, at + 1) }
    END {
      for (i = 1; i <= length(line); i++) {
        c = substr(line, i, 1)
        if (c == quote) quote = ""
        else if (c == "\\" && (quote == "" || quote == "\"" && substr(line, i + 1, 1) ~ /[$`"\\]/)) out = out substr(line, ++i, 1)
        else if (quote == "" && (c == "\"" || c == "\047")) quote = c
        else if (quote == "" && c == "#" && out ~ /[ \t]$/) break
        else out = out c
      }
      sub(/^[ \t]+/, "", out); sub(/[ \t]+$/, "", out); print out
      exit !found
    }')
}

# Sets `value` to the id that goes with a name.
function _myshell_osdetect_id {
  value=$(printf %s "$1" | LC_ALL=C command tr '[:upper:]' '[:lower:]')
  case $value in
    redhat* | 'red hat'*) value=rhel ;;
    amazon*) value=amzn ;;
    oracle*) value=ol ;;
    suse*) value=sles ;;
    linuxmint* | 'linux mint'*) value=linuxmint ;;
    *) value=${value%%[[:space:]]*} ;;
  esac
}

function _myshell_osdetect_os_release {
  _myshell_osdetect_read "$1" || return
  _myshell_osdetect_key NAME && name=$value
  if _myshell_osdetect_key ID && [[ -n $value ]]; then
    id=$(printf %s "$value" | LC_ALL=C command tr '[:upper:]' '[:lower:]') name=${name:-$value}
  else
    _myshell_osdetect_id "$name" && id=$value && [[ -n $id ]] || return
  fi
  _myshell_osdetect_key VERSION_ID && version=$value
  if ! _myshell_osdetect_key VERSION_CODENAME && ! _myshell_osdetect_key UBUNTU_CODENAME; then
    _myshell_osdetect_key VERSION
    case $value in
      *'('*')') value=${value##*\(} value=${value%\)} ;;
      *', '*) value=${value#*, } ;;
      *) value='' ;;
    esac
  fi
  codename=$value
}

function _myshell_osdetect_lsb_file {
  local key fields=()
  _myshell_osdetect_read etc/lsb-release || return
  for key in ID RELEASE CODENAME; do
    _myshell_osdetect_key "DISTRIB_$key"
    [[ $value != n/a && $value != rolling ]] || value=''
    fields+=("${value/LinuxMint/Linux Mint}")
  done
  _myshell_osdetect_id "${fields[@]:0:1}"
  _myshell_osdetect_offer "$value" "${fields[@]}" || [[ -z $value || ($id != ubuntu && $id != debian) ]] ||
    derivative=("$value" "${fields[@]}")
}

function _myshell_osdetect_unix {
  if _myshell_osdetect_read System/Library/CoreServices/SystemVersion.plist && [[ $text == *'>ProductVersion<'* ]]; then
    local release="${text#*>ProductVersion<*<string>}" product=macOS names
    [[ $text != *'>ProductName<'* ]] || product=${text#*>ProductName<*<string>}
    release=${release%%<*} names='/10.13=High Sierra/10.14=Mojave/10.15=Catalina/11=Big Sur/12=Monterey'
    names+='/13=Ventura/14=Sonoma/15=Sequoia/26=Tahoe/' value=${release%%.*}
    [[ $value != 10 ]] || value=${release:0:5}
    names=${names#*"/$value="}
    _myshell_osdetect_offer macos "${product%%<*}" "$release" "${names%%/*}"
  elif _myshell_osdetect_read bin/freebsd-version && _myshell_osdetect_key USERLAND_VERSION; then
    _myshell_osdetect_offer freebsd FreeBSD "${value%%-*}" ''
  elif _myshell_osdetect_read etc/release; then
    local known number="${text#"${text%%[0-9]*}"}"
    for known in 'Oracle Solaris' Solaris OpenIndiana OmniOS SmartOS; do
      [[ ${text#"${text%%[![:space:]]*}"} == "$known"* ]] || continue
      _myshell_osdetect_id "${known#Oracle }"
      _myshell_osdetect_offer "$value" "$known" "${number%%[![:alnum:]_.]*}" ''
    done
  fi
}

# On a BSD the kernel's name and release are the system's. Elsewhere lsb_release may know.
function _myshell_osdetect_running {
  local type="${kernel%% *}" release="${kernel#* }" code=''
  if [[ $type == *BSD || $type == DragonFly ]]; then
    release=${release%%[-_ ]*}
  else
    type=$(command lsb_release -si 2>/dev/null) || return
    release=$(command lsb_release -sr 2>/dev/null) code=$(command lsb_release -sc 2>/dev/null)
    [[ $release != n/a && $release != rolling ]] || release=''
  fi
  _myshell_osdetect_id "$type"
  _myshell_osdetect_offer "$value" "$type" "$release" "${code#n/a}"
}

# A file of one line, such as `CentOS release 5.11 (Final)`. Its remark is a codename only where it is the first source.
function _myshell_osdetect_sentence {
  _myshell_osdetect_read "$1" || return
  local line="${text%%$'\n'*}" title number note=''
  line=${line:0:200} title=${line%% [0-9]*}
  [[ $title == [[:alpha:]]* && $title != *=* && $title != "$line" ]] || return
  line=${line:$((${#title} + 1))} number=${line%%[![:alnum:]_.]*} line=${line:${#number}}
  # SUSE puts the architecture where others put a codename.
  [[ -n $id || $line != ' ('*')'* || $title == *S[Uu]SE* ]] || { note=${line:2} && note=${note%%\)*}; }
  _myshell_osdetect_id "$title"
  _myshell_osdetect_offer "$value" "${title% [Rr]elease}" "$number" "$note"
}

# FILE NAME, for a file that holds a bare version, or nothing.
function _myshell_osdetect_marker {
  _myshell_osdetect_read "etc/$1" || return
  [[ $text == [0-9]* && $text != *[[:space:]]* ]] || text=''
  _myshell_osdetect_id "$2"
  _myshell_osdetect_offer "$value" "$2" "$text" ''
}
