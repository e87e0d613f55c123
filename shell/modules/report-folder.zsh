# oh-my-zsh tells the terminal the folder at each prompt, and forks twice to encode it. Most folders need no encoding.
if (( ${+functions[omz_termsupport_cwd]} )); then
  functions[_myshell_report_any_folder]=$functions[omz_termsupport_cwd]
  function omz_termsupport_cwd {
    if [[ $HOST$PWD == *[^A-Za-z0-9/._-]* || -n ${KONSOLE_PROFILE_NAME-}${KONSOLE_DBUS_SESSION-} ]]; then
      _myshell_report_any_folder
    else
      printf '\e]7;file://%s%s\e\\' "$HOST" "$PWD"
    fi
  }
fi
