#!/bin/sh
# Starts the game. Ledge writes this file anew at each export.
set -eu

script=$0
while [ -h "$script" ]; do
  link=$(readlink -- "$script")
  case $link in
    /*) script=$link ;;
    *) script=$(dirname -- "$script")/$link ;;
  esac
done

# Java decodes file names by the locale. The C locale, which also stands in for any that is not installed, is ASCII.
# On macOS it always takes UTF-8, and there may be no such locale to ask for.
case $(locale charmap 2>&1) in
  *ANSI_X3.4* | *ASCII* | *locale*) [ "$(uname)" = Darwin ] || export LC_ALL=C.UTF-8 ;;
esac

