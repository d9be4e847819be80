package dev.edict.input;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects faults, so that a reader can go on and report them all at once. */
public final class Problems {
  private final Set<Problem> found = new LinkedHashSet<>();

  public void add(Problem problem) {
    found.add(problem);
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
