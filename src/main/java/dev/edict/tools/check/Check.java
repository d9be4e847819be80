package dev.edict.tools.check;

import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import dev.edict.policy.Change;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.RuleSet;
import dev.edict.policy.Rulebook;
import dev.edict.policy.Usage;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks for every fault in a rulebook. It reads no file, and prints nothing. */
public final class Check {
  /**
   * What a check found.
   *
   * @param problems errors and warnings, by file and place
   * @param rulebook ready to run; null if there is an error
   */
  public record Result(List<Problem> problems, @Nullable Rulebook rulebook) {
    public boolean passed() {
      return rulebook != null;
    }

    public Verdict report() {
      return Verdict.of(problems, false);
    }
  }

  /** The form for machines. */
  public record Verdict(boolean passed, long errors, long warnings, List<Problem> problems) {
    /** With {@code strict}, a warning fails it too. */
    public static Verdict of(List<Problem> problems, boolean strict) {
      long errors = problems.stream().filter(Problem::isError).count();
      return new Verdict(
          strict ? problems.isEmpty() : errors == 0, errors, problems.size() - errors, problems);
    }
  }

  private Check() {}

  public static Result run(RuleFiles files) {
    Problems problems = new Problems();
    Rulebook rulebook;
    try {
      rulebook = run(files, problems);
    } catch (InputException tooMany) {
      return new Result(tooMany.problems(), null);
    }
    return new Result(problems.all(), problems.hasErrors() ? null : rulebook);
  }

  /** Returns as much of the rulebook as is sound, which is fit to run only if no error is added. */
  public static Rulebook run(RuleFiles files, Problems problems) {
    return run(files, problems, change -> true);
  }

  /** The same, but rules are asked about each kind of request only where such a change applies. */
  public static Rulebook run(RuleFiles files, Problems problems, Predicate<Change> asked) {
    Problems reading = new Problems();
    Policy policy = new Policy(files, reading);
    Rulebook rulebook = new Rulebook(policy);
    reading.all().forEach(problems::add);

    Ticks ticks = new Ticks(policy, problems);
    Disagreements disagreements = new Disagreements(problems);
    List<Instrument> samples = policy.samples();
    for (LocalDate date : policy.dates()) {
      try (RuleSet set = rulebook.on(date, Usage.NONE)) {
        for (Instrument instrument : samples) {
          DatedInstrument at = new DatedInstrument(instrument, date, set.rulesFor(instrument));
          ticks.check(at);
          if (policy.applying(instrument, date).stream().anyMatch(asked)) {
            disagreements.check(at);
          }
        }
      }
    }
    ticks.finish();

    // A part that could not be read would make its neighbours look idle or misnamed.
    boolean whole = !reading.hasErrors();
    new Effects(policy, problems).check(whole, change -> true);
    if (whole) {
      Warnings.find(policy, policy.packs(), problems);
    }
    return rulebook;
  }
}
