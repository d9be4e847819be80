package dev.edict.core.rules;

import dev.edict.core.Ruling;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the rules decided for an instrument as a whole. A null means that no rule asked for it.
 *
 * @param tickRuling the rule that set the tick
 * @param positivePrices bars prices of zero and below
 * @param dailyLimit how far from the last settlement an order may trade
 * @param cascadeLimit how far from the last price a run of stops may trade
 * @param cancelWaitingStops cancels the stops that are waiting when a trade date begins
 * @param clauses the rule behind each outcome that the core always enforces
 * @param matching the rule under which orders trade
 * @param leastShare makes allocation pro rata, and drops a share smaller than this
 * @param hours the daily schedule
 * @param opening the rule under which a book is uncrossed
 * @param implied lets a calendar spread and its legs trade with each other
 */
public record Terms(
    Tick tick,
    Ruling tickRuling,
    @Nullable Ruling positivePrices,
    @Nullable Figure dailyLimit,
    @Nullable Figure cascadeLimit,
    @Nullable Refusal cancelWaitingStops,
    Map<Reason, Ruling> clauses,
    @Nullable Ruling matching,
    @Nullable Figure leastShare,
    @Nullable Hours hours,
    @Nullable Ruling opening,
    @Nullable Ruling implied) {}
