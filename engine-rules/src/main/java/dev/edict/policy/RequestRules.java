package dev.edict.policy;

import dev.edict.core.context.RuleMoments;
import dev.edict.core.moments.Deed;
import dev.edict.core.moments.Situation;
import dev.edict.core.rules.Handling;
import dev.edict.drl.Answer;
import dev.edict.drl.Decision;
import dev.edict.drl.Verb;
import java.util.function.Consumer;

/**
 * What a {@link Handling} was made from: the answer so far, and the order rules that may add to it.
 *
 * @param early the order rules that change an order's terms or the entry checks, or that override a
 *     kept answer
 */
record RequestRules(InstrumentRules owner, Answer answer, GuardedRules early, GuardedRules late) {
  static RequestRules of(Handling handling) {
    return (RequestRules) handling.answer();
  }

  /** See {@link Referee#decide}. */
  Handling decide(
      RuleMoments.Asking asking, Situation request, Handling handling, Consumer<Deed> deeds) {
    boolean forTerms = asking == RuleMoments.Asking.FOR_TERMS;
    GuardedRules rules = forTerms || asking == RuleMoments.Asking.BEFORE_CHECKS ? early : late;
    if (!rules.any.test(request)) {
      return handling;
    }
    boolean running = asking == RuleMoments.Asking.BEFORE_RUNNING;
    Answer own =
        rules.ask(
            request,
            rule ->
                running
                    ? rule.has(Verb.Effects.RUNNING)
                    : rule.has(Verb.Effects.TERMS) == forTerms);
    if (own.fired().isEmpty()) {
      return handling;
    } else if (running) {
      own =
          new Answer(
              own.decided().stream().filter(one -> one.decision() != Decision.REFUSE).toList(),
              own.fired(),
              own.failures());
    } else if (own.failures().isEmpty()) {
      owner.deeds(own, request).forEach(deeds);
    }
    return owner.handling(
        new RequestRules(owner, forTerms ? own : own.over(answer), early, late), request);
  }
}
