package dev.edict.tools.scenario;

import dev.edict.input.Problem;
import java.util.List;
import java.util.stream.Collectors;

/** A step that cannot be run, or a check that does not hold. Its message is complete. */
final class StepFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  StepFailure(String message) {
    super(message, null, false, false);
  }

  /** The cause, with the advice on a line of its own. */
  StepFailure(String cause, String advice) {
    this(advice.isEmpty() ? cause : cause + "\n" + advice);
  }

  /** For problems whose own places would mean nothing to the scenario's writer. */
  static StepFailure of(List<Problem> problems) {
    return new StepFailure(
        problems.stream()
            .map(problem -> (problem.message() + "\n" + problem.help()).strip())
            .collect(Collectors.joining("\n")));
  }
}
