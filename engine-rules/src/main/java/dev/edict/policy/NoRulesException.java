package dev.edict.policy;

import static java.util.Objects.requireNonNull;

import dev.edict.input.Problem;
import java.time.LocalDate;

/**
 * A trade date before the venue's first. Whoever knows where the date came from turns it into a
 * {@link Problem}.
 */
public final class NoRulesException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NoRulesException(String venue, LocalDate tradeDate, LocalDate firstDate) {
    super(
        "the venue `"
            + venue
            + "` has no rules for the trade date "
            + tradeDate
            + "; they start on "
            + firstDate);
  }

  /** For a date in an order file. */
  public Problem problem(String file, int line, int column) {
    return Problem.at(file, line, column, "too-early", requireNonNull(getMessage()))
        .withHelp("--as-of DATE runs a file under a later date's rules");
  }
}
