# shellcheck shell=sh
# How the launchers choose a Java.

# Sets $java, or leaves with a message. It does not start Java.
find_java() {
  for java in "${DOTTED_JAVA_HOME:+$DOTTED_JAVA_HOME/bin/java}" "${JAVA_HOME:+$JAVA_HOME/bin/java}"; do
    [ -x "$java" ] && return
  done
  java=$(command -v java) && return
  echo "dotted: Java was not found. Install Java 17 or later, or set JAVA_HOME." >&2
  exit 1
}

# Leaves with a message unless $java is new enough. It starts Java, so it is kept out of a normal start.
check_java() {
  if ! said=$("$java" -version 2>&1 </dev/null); then
    printf '%s\n' "dotted: $java does not start. Install Java 17 or later, or set JAVA_HOME. It said:" "$said" >&2
    exit 1
  fi
  version=${said#*version \"}
  version=${version#1.} # Java 8 calls itself 1.8.
  version=${version%%[!0-9]*}
  if [ "${version:-17}" -lt 17 ]; then
    printf '%s\n' "dotted: $java is Java $version. Install Java 17 or later, or set JAVA_HOME." >&2
    exit 1
  fi
}
