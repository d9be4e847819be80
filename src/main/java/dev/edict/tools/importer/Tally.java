package dev.edict.tools.importer;

import dev.edict.tools.report.Lines;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Counts of things that the user should be told of, in the order in which each first happened. */
final class Tally {
  private final Map<String, Long> counts = new LinkedHashMap<>();

  /** {@code what} is a plural, as in "trades of hidden orders". */
  void count(String what) {
    count(what, 1);
  }

  void count(String what, long more) {
    if (more > 0) {
      counts.merge(what, more, Long::sum);
    }
  }

  Optional<String> commonest(Predicate<String> among) {
    return counts.entrySet().stream()
        .filter(entry -> among.test(entry.getKey()))
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  /** On one line. */
  String describe() {
    return counts.entrySet().stream()
        .map(entry -> entry.getKey() + ": " + entry.getValue())
        .collect(Collectors.joining("; "));
  }

  void write(Lines out, String title) {
    if (!counts.isEmpty()) {
      out.blank();
      out.line(title);
      counts.forEach(
          (what, count) -> out.line(String.format(Locale.ROOT, "%,9d  %s", count, what)));
    }
  }
}
