exec "$(dirname -- "$script")"/'@PROGRAM@' "$@"
