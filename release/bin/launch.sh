# shellcheck shell=sh
# How to start Posta's JVM, for a release's bin/posta and a checkout's ./posta. Both set $home first.

fail() { echo "posta: error $1" >&2; exit 2; }

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || fail "no-java: $java was not found; install Java 17 or newer, or set JAVA_HOME"

case $home in
  *:*) fail "bad-home: Java cannot load from $home; move Posta to a path without a colon" ;;
esac

# Java decodes arguments and file names by the locale, and no option of its own changes that.
if [ "$(locale charmap 2>/dev/null)" != UTF-8 ]; then
  LC_ALL=$(locale -a 2>/dev/null | grep -iE '^(C|en_US)\.utf-?8$' | head -n 1)
  export LC_ALL="${LC_ALL:-C.UTF-8}"
fi

# SQLite's driver loads native code, and Java 24 and newer warn of that unless told.
native=--enable-native-access=ALL-UNNAMED

archive_wanted() { [ "${POSTA_CLASS_ARCHIVE:-on}" != off ]; }

# Archives, as $1, the classes that a conversion loads from the jars $2. That halves later starts.
make_archive() (
  # A site's settings and mappings have no part in this run.
  for setting in $(env | sed -n 's/^\(POSTA_[A-Z0-9_]*\)=.*/\1/p'); do unset "$setting"; done
  cd "$home/testdata/full" || exit
  "$java" $native -XX:TieredStopAtLevel=1 -XX:ArchiveClassesAtExit="$1" -Dposta.home="$home" -cp "$2" \
    dev.posta.cli.Posta convert --mapping cl/adt cl-adt.hl7 || true
) </dev/null >/dev/null 2>&1

# Becomes Posta, run from $classpath, with $archive if that fits. $cache is empty in a checkout.
launch() {
  # Java 17 cannot tell whether stderr is a terminal, and the progress bar needs to know.
  columns=0
  if [ -t 2 ]; then
    columns=$(stty size <&2 | cut -d ' ' -f 2)
    [ "${columns:-0}" -gt 0 ] || columns=80
  fi
  if [ -t 1 ]; then screen=true; else screen=false; fi

  export CLASSPATH="$classpath${POSTA_CLASSPATH:+:$POSTA_CLASSPATH}"
  # With less inlining the compiler is done in half the time, and its code is as fast.
  tuning='-XX:MaxInlineLevel=6 -XX:InlineSmallCode=1000 -XX:NewRatio=1'
  # A conversion wants throughput, not short pauses. Java refuses two collectors.
  case "${1:-} ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *+Use*GC*) ;;
    convert\ *) tuning="$tuning -XX:+UseParallelGC" ;;
  esac
  # Naming an archive that is missing would turn off Java's own too.
  [ -s "$archive" ] || archive=
  set -f
  # shellcheck disable=SC2086 # JAVA_OPTS holds several words.
  exec "$java" $native ${archive:+"-XX:SharedArchiveFile=$archive"} -Xlog:disable $tuning \
    -Dfile.encoding=UTF-8 -Dposta.home="$home" ${cache:+"-Dposta.cache=$cache"} \
    -Dposta.columns="$columns" -Dposta.stdout.terminal=$screen ${JAVA_OPTS:-} dev.posta.cli.Posta "$@"
}
