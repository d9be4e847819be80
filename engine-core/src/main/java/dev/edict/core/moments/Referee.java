package dev.edict.core.moments;

import dev.edict.core.Fields;
import dev.edict.core.book.Book;
import dev.edict.core.book.Order;
import dev.edict.core.context.RuleMoments;
import dev.edict.core.gauges.Gauge;
import dev.edict.core.rules.Decisions;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Refusal;
import dev.edict.core.variables.Variable;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the engine needs of the rules that see changing numbers. It must not call the engine. */
public interface Referee {
  List<Gauge.Shape> gauges();

  /** The variables and the timers that rules start. */
  List<Variable.Shape> variables();

  Accounts accounts();

  /** The decisions for a book while the variables that they read stay as they are. */
  Decisions refine(Decisions decisions, Situation book);

  /** Null if nothing watches such a book. */
  @Nullable MomentRules watching(Decisions decisions);

  /** A {@link Book#standIn} for each product whose rules wait for a time. */
  List<Book> standIns();

  /** See {@link RuleMoments#mayDecide}. */
  boolean mayDecide(Situation request, Handling handling);

  /** See {@link RuleMoments#decide}. What the rules do to the market goes to {@code deeds}. */
  Handling decide(
      RuleMoments.Asking asking, Situation request, Handling handling, Consumer<Deed> deeds);

  @Nullable Refusal enforce(Order order, Handling handling);

  @Nullable String fault(Fields fields);
}
