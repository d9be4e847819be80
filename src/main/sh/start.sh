# shellcheck shell=bash
# Shared by the two launchers, which first set: home (the shipped files), jar, and classes (the class-data archive).

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
flags=(-XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -Xlog:all=error:stderr '-Xlog:cds*=off:stderr' "-Dedict.home=$home")

# Java 17 cannot open a path outside ASCII unless the locale is a UTF-8 one.
[[ ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} =~ [Uu][Tt][Ff]-?8 ]] || export LC_ALL=C.UTF-8

need() {
  command -v "$1" >/dev/null || { echo "edict: $2 is needed, and is not on the PATH" >&2; exit 2; }
}

# Class-data sharing halves the start-up, so the classes of an everyday run are recorded once.
# If that fails, Edict only starts slower.
record_classes() {
  local sample=(-jar "$jar" replay "$home/examples/2018-crossing.csv" --book)
  "$java" "${flags[@]}" "-XX:ArchiveClassesAtExit=$classes.$$" "${sample[@]}" >/dev/null 2>&1 </dev/null || true
  mv -f "$classes.$$" "$classes" 2>/dev/null || touch "$classes" 2>/dev/null || true
}

start() {
  # These end before the optimising compiler repays the time that it takes from them.
  case ${1:-} in test | diff) flags+=(-XX:TieredStopAtLevel=1) ;; esac
  # shellcheck disable=SC2086 # EDICT_JAVA_OPTS holds several words
  exec "$java" "${flags[@]}" "-XX:SharedArchiveFile=$classes" ${EDICT_JAVA_OPTS:-} -jar "$jar" "$@"
}

need "$java" "Java 17 or later"
