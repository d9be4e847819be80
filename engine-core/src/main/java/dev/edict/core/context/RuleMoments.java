package dev.edict.core.context;

import dev.edict.core.Fields;
import dev.edict.core.book.Order;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Refusal;
import org.jspecify.annotations.Nullable;

/** How the mechanisms put a single request, or the end of an order's run, to the rules. */
public interface RuleMoments {
  /** Which of the order rules are asked. */
  enum Asking {
    /** Those that change its terms. The answer holds nothing but theirs. */
    FOR_TERMS,
    /** Those that can alter the entry checks. */
    BEFORE_CHECKS,
    AFTER_CHECKS,
    /** For an order that has waited: only what bears on how it runs. */
    BEFORE_RUNNING
  }

  /**
   * Whether an order rule could have anything to say. It allocates nothing, and may be true too
   * often, but never too seldom.
   *
   * @param earlier the order as it stands, where {@code order} is its amendment
   */
  boolean mayDecide(Order order, @Nullable Order earlier, Handling handling);

  /** The handling for this order alone. It is the same one if no rule fired. */
  Handling decide(Asking asking, Order order, @Nullable Order earlier, Handling handling);

  /** Refuses an arranged order that is about to run, if its trades would break a rule. */
  @Nullable Refusal enforce(Order order, Handling handling);

  /** Why an order may not have these fields; null if it may. */
  @Nullable String fault(Fields fields);

  /** An order, or with null a cross or an auction, has run. What the rules decided now happens. */
  void finished(@Nullable Order order);
}
