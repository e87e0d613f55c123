# What zsh's own prompt escapes know. Each sets REPLY.
function _myshell_read_user { REPLY=${(%):-%n}; }
function _myshell_read_jobs { REPLY=${(%):-%j}; }
function _myshell_read_time { REPLY='%D{%H:%M:%S}' && REPLY=${(%)REPLY}; }
