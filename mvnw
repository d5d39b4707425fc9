#!/bin/sh
# Runs the installed Maven (3.8 or newer). Without one, fetches a pinned Maven from $MVNW_REPOURL.
set -eu

version=3.9.11
sha256=4b7195b6a4f5c81af4c0212677a32ee8143643401bc6e1e8412e6b06ea82beac

fail() {
  echo "mvnw: $1" >&2
  exit 1
}

recent_maven_installed() {
  command -v mvn >/dev/null 2>&1 &&
    ! mvn --batch-mode --version 2>/dev/null | grep -Eq 'Apache Maven ([0-2]\.|3\.[0-7]\.)'
}

fetch() {
  if command -v curl >/dev/null 2>&1; then
    curl --fail --silent --show-error --location --output "$2" "$1"
  else
    wget --quiet --output-document "$2" "$1"
  fi
}

checksum() {
  if command -v sha256sum >/dev/null 2>&1; then sha256sum <"$1"; else shasum -a 256 <"$1"; fi | cut -d ' ' -f 1
}

if recent_maven_installed; then
  exec mvn "$@"
fi

store="$HOME/.m2/wrapper"
if [ ! -x "$store/apache-maven-$version/bin/mvn" ]; then
  [ -n "${MVNW_REPOURL:-}" ] ||
    fail "Maven 3.8 or newer is needed. Install it (apt install maven, brew install maven), or set MVNW_REPOURL to a Maven repository to fetch it from."
  mkdir -p "$store"
  scratch=$(mktemp -d "$store/download.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  url="${MVNW_REPOURL%/}/org/apache/maven/apache-maven/$version/apache-maven-$version-bin.tar.gz"
  fetch "$url" "$scratch/maven.tar.gz" || fail "could not download $url"
  [ "$(checksum "$scratch/maven.tar.gz")" = "$sha256" ] || fail "$url does not match its pinned checksum"
  tar -xzf "$scratch/maven.tar.gz" -C "$scratch"
  mv "$scratch/apache-maven-$version" "$store/"
  rm -rf "$scratch"
fi
exec "$store/apache-maven-$version/bin/mvn" "$@"
