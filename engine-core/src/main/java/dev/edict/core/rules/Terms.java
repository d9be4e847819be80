package dev.edict.core.rules;

import dev.edict.core.Ruling;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the rules decided for an instrument as a whole. A null means that no rule asked for it.
 *
 * @param tickRuling the rule that set the tick
 * @param positivePrices bars prices of zero and below
 * @param dailyLimit how far from the last settlement an order may trade
 * @param cascadeLimit how far from the last price a run of stops may trade
 * @param cascadeStops how many stops must be waiting for that limit to apply
 * @param capElectedStops brings a protected stop's limit inside the daily limit when it is elected
 * @param cancelWaitingStops cancels the stops that are waiting when a trade date begins
 * @param clauses the rule behind each outcome that the core always enforces
 * @param matching the rule under which orders trade
 * @param stages share an incoming order at one price; what they leave goes first in first out
 * @param hours the daily schedule
 * @param opening the rule under which a book is uncrossed
 * @param implied lets a calendar spread and its legs trade with each other
 * @param callMarket keeps a market that would be open in its pre-open
 * @param linkedPhases halts a spread with its legs, and lets a request set a whole product's phase
 * @param oneBookPerStrike gives every spelling of an option's strike the one book
 */
public record Terms(
    Tick tick,
    Ruling tickRuling,
    @Nullable Ruling positivePrices,
    @Nullable Figure dailyLimit,
    @Nullable Figure cascadeLimit,
    long cascadeStops,
    @Nullable Ruling capElectedStops,
    @Nullable Refusal cancelWaitingStops,
    Map<Reason, Ruling> clauses,
    @Nullable Ruling matching,
    List<Stage> stages,
    @Nullable Hours hours,
    @Nullable Ruling opening,
    @Nullable Ruling implied,
    @Nullable Ruling callMarket,
    @Nullable Ruling linkedPhases,
    @Nullable Ruling oneBookPerStrike) {}
