package dev.edict.tools.prove;

import dev.edict.input.InputException;
import dev.edict.policy.NoRulesException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a search is for: a script on which {@code subject} differs from every one of its rivals.
 *
 * @param also what else the script must meet, though its scenario will not check it
 */
record Goal(Variant subject, List<Variant> rivals, Lens lens, @Nullable Goal also) {
  static Goal of(Variant subject, Variant rival) {
    return new Goal(subject, List.of(rival), Lens.OUTCOME, null);
  }

  Goal through(Lens other) {
    return new Goal(subject, rivals, other, also);
  }

  Goal and(Variant rival) {
    return new Goal(subject, Stream.concat(rivals.stream(), Stream.of(rival)).toList(), lens, also);
  }

  List<Variant> variants() {
    return Stream.concat(Stream.of(subject), rivals.stream()).toList();
  }

  Transcript play(Script script, Variant variant) {
    return Transcript.of(script, variant, subject.policy());
  }

  /** The step by which it has differed from them all, or -1. */
  int metAt(Script script) {
    try {
      Transcript own = play(script, subject);
      int last = -1;
      // The last is the nearest to the subject, and so the likeliest to end this early.
      for (int i = rivals.size() - 1; i >= 0; i--) {
        int step = own.firstDifference(play(script, rivals.get(i)), lens);
        if (step < 0) {
          return -1;
        }
        last = Math.max(last, step);
      }
      int further = also == null ? last : also.metAt(script);
      return further < 0 ? -1 : Math.max(last, further);
    } catch (InputException | NoRulesException unplayable) {
      return -1;
    }
  }

  boolean isMetBy(Script script) {
    return metAt(script) >= 0;
  }
}
