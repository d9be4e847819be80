package dev.edict.drl.facts;

import dev.edict.core.moments.Situation;
import dev.edict.core.rules.Moment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that one question to the rules can see. A guard is compiled from one with no situation.
 *
 * @param given records of {@link Facts}
 * @param moment null for a kept answer and for conduct, which see no situation
 */
public record Question(
    Circumstances circumstances,
    List<?> given,
    @Nullable Moment moment,
    @Nullable Situation situation) {
  public Question in(Situation now) {
    return new Question(circumstances, given, moment, now);
  }

  /** The first given fact of a kind. */
  public <T> @Nullable T given(Class<T> type) {
    for (Object fact : given) {
      if (type.isInstance(fact)) {
        return type.cast(fact);
      }
    }
    return null;
  }
}
