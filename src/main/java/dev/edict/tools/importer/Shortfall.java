package dev.edict.tools.importer;

import dev.edict.input.Problem;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Says why a replay reproduces few of a source's fills. */
final class Shortfall {
  private static final int ENOUGH_PERCENT = 90;

  /** Refusals that follow from an earlier one, or from a book that has come to differ. */
  private static final String CONSEQUENCE = "no-such-order";

  private Shortfall() {}

  static Optional<Problem> of(String file, Output out, FillCheck check) {
    if (check.reproduced * 100 >= check.fills * ENOUGH_PERCENT) {
      return Optional.empty();
    }
    long foreseen = out.misses().values().stream().mapToLong(Long::longValue).sum();
    long others = check.fills - check.reproduced - foreseen;
    Optional<Miss> miss =
        out.misses().entrySet().stream()
            .filter(entry -> entry.getValue() >= others)
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey);
    Optional<String> refusal = check.refusals.commonest(reason -> !reason.equals(CONSEQUENCE));
    Problem flaw = out.flaw();
    String cause;
    String help;
    if (miss.isEmpty() && refusal.isPresent()) {
      cause = "the venue's rules refuse its orders, most often as `" + refusal.get() + "`";
      help = "`edict replay` gives each reason; --venue, --set or --pack chooses other rules";
    } else if (flaw != null) {
      cause = flaw.message();
      help = flaw.help();
    } else if (miss.isPresent()) {
      cause = miss.get().cause;
      help = miss.get().help;
    } else {
      cause =
          "the source's venue matched these orders by other rules, or with others that it lacks";
      help = "compare fills.csv with the trades of `edict replay`; --venue chooses other rules";
    }
    String message =
        String.format(
            Locale.ROOT,
            "a replay reproduces only %,d of %,d fills; the likely cause is that %s",
            check.reproduced,
            check.fills,
            cause);
    return Optional.of(Problem.in(file, "few-fills", message).withHelp(help).asWarning());
  }
}
