fail() {
  printf '%s\n' "$1" >&2
  exit 1
}

# From within the game's folder, no character of its path can be taken for a separator.
caller=$PWD
CDPATH='' cd -P -- "$(dirname -- "$script")"

# A Java before 17 refuses the first option.
java=
for candidate in ${JAVA_HOME:+"$JAVA_HOME/bin/java"} java; do
  if settings=$("$candidate" --enable-native-access=ALL-UNNAMED -XshowSettings:properties -version 2>&1); then
    java=$candidate
    break
  fi
done
[ -n "$java" ] || fail "This game needs Java 17 or newer. Install it from https://adoptium.net, or set JAVA_HOME."

case $settings in
  *'os.name = Mac'*) system=mac ;;
  *'os.name = Linux'*) system=linux ;;
  *) system=other ;;
esac
case $settings in
  *'os.arch = amd64'* | *'os.arch = x86_64'*) javafx=lib/javafx/$system ;;
  *'os.arch = aarch64'*) javafx=lib/javafx/$system-aarch64 ;;
  *) javafx=lib/javafx/other ;;
esac
[ -d lib ] || fail "This script must stay in the game's folder. Copy the whole folder, or make a link to the script."
[ -d "$javafx" ] || fail "This copy of the game was not made for $(uname -sm). README.txt says where it runs."

# Given the folders, Java would take the ._ files that macOS leaves on a memory stick for jars too.
jars=
for jar in lib/*.jar "$javafx"/*.jar; do
  jars=${jars:+$jars:}$jar
done

exec "$java" @OPTIONS@ \
  --module-path "$jars" -Dledge.game=@ARCHIVE@ "-Dledge.caller=$caller" \
  --module @MAIN@ "$@"
