# shellcheck shell=bash

function _myshell_drop_host_theme { :; }
