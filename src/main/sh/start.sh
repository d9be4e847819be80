# shellcheck shell=bash
# Shared by the two launchers, which first set: home (the shipped files), jar, and cache (a folder for class data).

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
# The tools that check and vary a rule recurse, and the longest rule is a thousand operations deep.
flags=(-Xss16m -XX:-UsePerfData -Xlog:disable -Xlog:all=error:stderr '-Xlog:cds*=off:stderr' "-Dedict.home=$home")
collector=(-XX:+UseSerialGC)
quick=-XX:TieredStopAtLevel=1

# Java 17 cannot open a path outside ASCII unless the locale is a UTF-8 one.
[[ ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} =~ [Uu][Tt][Ff]-?8 ]] || export LC_ALL=C.UTF-8

need() {
  command -v "$1" >/dev/null || { echo "edict: $2 is needed, and is not on the PATH" >&2; exit 2; }
}

# Sets classes to the class-data archive of these jars under this JVM, which fits no others.
name_classes() {
  local sum
  sum=$({ ls -lL "$jar" "${jar%/*}"/lib/engine-*.jar "$(readlink -f "$(command -v "$java")")" 2>/dev/null || true; } | cksum)
  classes=$cache/classes-${sum%% *}.jsa
}

# Class-data sharing saves loading and verifying some four thousand classes. If this fails, it leaves
# an empty archive, so that it is not tried again, and Edict only starts slower.
record_classes() {
  local draft=$classes.$$
  {
    "$java" "${flags[@]}" "${collector[@]}" "$quick" "-XX:DumpLoadedClassList=$draft.list" -cp "$jar" dev.edict.cli.Rehearsal
    "$java" "${flags[@]}" "${collector[@]}" -Xshare:dump "-XX:SharedClassListFile=$draft.list" "-XX:SharedArchiveFile=$draft" -cp "$jar" ||
      { rm -f "$draft"; touch "$draft"; }
    mv -f "$draft" "$classes"
    rm -f "$draft" "$draft.list"
  } >/dev/null 2>&1 </dev/null || true
}

# Whether a command will be over before the optimising compiler could repay its work.
is_short() {
  local word files=()
  for word in "$@"; do
    case $word in
      - | --generate*) return 1 ;;
      /*) [ ! -e "$word" ] || files+=("$word") ;;
      *) [ ! -e "$word" ] || files+=("./$word") ;;
    esac
  done
  case ${1:-} in
    serve | import) return 1 ;;
    # These run for as long as their input does, and a pipe could hold anything.
    replay | impact | findings | register)
      [ ${#files[@]} = 0 ] || [ -z "$(find -L "${files[@]}" -prune ! -type d \( ! -type f -o -size +128k \) -print)" ] ;;
  esac
}

start() {
  # A long pause would delay orders, and cost a node of a cluster its place. This gives G1, unless the user
  # names another collector, and little to copy at a time.
  [ "${1:-}" != serve ] || collector=(-XX:+AlwaysActAsServerClassMachine -XX:MaxNewSize=128m)
  ! is_short "$@" || flags+=("$quick")
  [ ! -s "$classes" ] || flags+=("-XX:SharedArchiveFile=$classes")
  # shellcheck disable=SC2086 # EDICT_JAVA_OPTS holds several words
  exec "$java" "${flags[@]}" "${collector[@]}" ${EDICT_JAVA_OPTS:-} -jar "$jar" "$@"
}

need "$java" "Java 17 or later"
