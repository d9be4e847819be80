package dev.edict.drl;

import java.util.ArrayList;
import java.util.List;

/** Where the actions of the rules that fire on one question are written down. */
final class Sheet {
  final List<Decided> decided = new ArrayList<>();
  final List<Rule> fired = new ArrayList<>();

  Rule firing() {
    return fired.get(fired.size() - 1);
  }

  void write(Decision decision, String value, long number, String... notes) {
    decided.add(new Decided(firing(), decision, value, number, List.of(notes)));
  }

  /** Reasons appear in events and file names, so they are kept plain. */
  static String reason(String text) {
    if (!text.matches("[a-z][a-z0-9-]{0,59}")) {
      throw new IllegalArgumentException(
          "`" + text + "` is not a reason: use lower-case words joined by hyphens");
    }
    return text;
  }
}
