# The part of the launcher that only a checkout has: builds the jar if a source is newer.
# shellcheck shell=sh disable=SC2154

built=$root/cli/target/tritwise.jar
# Runs use a copy, so that a later build never rewrites a jar that is open.
lib=$root/cli/target/launcher
stamp=$lib/stamp
lock=$lib/lock

is_current() {
  [ -f "$1" ] &&
    [ -z "$(find "$root/pom.xml" "$root"/*/pom.xml "$root"/*/src/main -newer "$1")" ]
}

# The lock is a link to its owner's process number, so one left by a killed run can be told.
take_lock() {
  { mkdir -p "$lib" && [ -w "$lib" ]; } || fail "cannot build: $lib is not writable"
  until ln -s "$$" "$lock" 2>/dev/null; do
    owner=$(readlink "$lock") || owner=
    if [ -n "$owner" ] && ! kill -0 "$owner" 2>/dev/null; then
      rm -f "$lock"
    else
      sleep 1
    fi
  done
  trap 'rm -f "$lock"' EXIT
}

build_jar() {
  command -v mvn >/dev/null || fail "the first run needs Maven, but mvn is not on the PATH"
  if ! (cd "$root" && mvn -B -q -Dquick package -pl cli -am) >"$lib/build.log" 2>&1; then
    cat "$lib/build.log" >&2
    fail "the build failed; it needs JDK 17 or later"
  fi
}

prepare() {
  take_lock
  is_current "$stamp" && return
  touch "$stamp.new"
  is_current "$built" || build_jar
  cp "$built" "$lib/new.jar"
  mv -f "$lib/new.jar" "$lib/tritwise.jar"
  rm -f "$lib"/*.jsa
  mv -f "$stamp.new" "$stamp"
}

if ! is_current "$stamp"; then
  (prepare) </dev/null
fi
