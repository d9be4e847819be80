package dev.edict.tools.scenario;

import dev.edict.core.EnumNames;
import dev.edict.tools.report.Lines;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** How every scenario of a run ended, in the order that they ran. */
public record Results(List<Result> all, Coverage coverage) {
  /** Whether at least one ran, and none failed. */
  public boolean passed() {
    return count(Result.Status.PASSED) > 0 && failures().isEmpty();
  }

  public long count(Result.Status status) {
    return all.stream().filter(result -> result.status() == status).count();
  }

  public List<Result> failures() {
    return all.stream().filter(result -> result.status() == Result.Status.FAILED).toList();
  }

  /** The totals, on one line. */
  public String summary() {
    return all.isEmpty()
        ? "no scenarios were found"
        : Lines.count(all.size(), "scenario")
            + ": "
            + Arrays.stream(Result.Status.values())
                .filter(status -> status == Result.Status.PASSED || count(status) > 0)
                .map(status -> count(status) + " " + EnumNames.of(status))
                .collect(Collectors.joining(", "));
  }
}
