package dev.edict.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects faults, so that a reader can go on and report them all at once. */
public final class Problems {
  private static final int MOST_ERRORS = 500;

  private final Set<Problem> found = new LinkedHashSet<>();
  private int errors;

  /** Throws {@link InputException} once there are so many errors that reading on helps nobody. */
  public void add(Problem problem) {
    if (found.add(problem) && problem.isError() && ++errors == MOST_ERRORS) {
      List<Problem> all = new ArrayList<>(all());
      all.add(Problem.in(problem.file(), "too-large", "stopped at " + MOST_ERRORS + " errors"));
      throw new InputException(all);
    }
  }

  public void addAll(InputException failure) {
    found.addAll(failure.problems());
  }

  public boolean hasErrors() {
    return found.stream().anyMatch(Problem::isError);
  }

  /** By file, then by place. */
  public List<Problem> all() {
    return found.stream()
        .sorted(
            Comparator.comparing(Problem::file)
                .thenComparingInt(Problem::line)
                .thenComparingInt(Problem::column))
        .toList();
  }

  public void throwIfErrors() {
    if (hasErrors()) {
      throw new InputException(all().stream().filter(Problem::isError).toList());
    }
  }
}
