package dev.edict.tools.impact;

import dev.edict.core.Action;
import dev.edict.core.Request;
import dev.edict.participants.Participants;
import dev.edict.policy.Rulebook;
import dev.edict.register.RegisterRequest;
import dev.edict.venue.Event;
import dev.edict.venue.OrderView;
import dev.edict.venue.RequestSink;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives each request to two venues in step, and compares what they do. It keeps the live orders,
 * the totals and a bounded list of changes, so a file of any length fits. For one thread.
 */
public final class Impact implements RequestSink, AutoCloseable {
  /** How many changed orders, and changed findings, are usually listed. All are counted. */
  public static final int LISTED = 1_000;

  /**
   * One of the two rule sets.
   *
   * @param asOf the trade date whose rules hold throughout; null follows the requests' own dates
   */
  public record Side(String name, Rulebook rulebook, @Nullable LocalDate asOf) {}

  private final ImpactRun first;
  private final ImpactRun second;
  private final ZoneId zone;
  private final Long2ObjectHashMap<SentOrder> live = new Long2ObjectHashMap<>();
  private final List<SentOrder> ended = new ArrayList<>();
  private final Earliest<ImpactReport.ChangedOrder> changed;
  private final FindingChanges findings;
  private final Tallies tallies;
  private ImpactReport.@Nullable Difference difference;
  private long requests;
  private long orders;
  private long retimed;

  /** Throws {@link NoRulesException} if a side's date is too early. */
  public Impact(Side first, Side second, Participants participants, int listed) {
    this.first = new ImpactRun(first, participants);
    this.second = new ImpactRun(second, participants);
    zone = first.rulebook().policy().venue().calendar().zone();
    changed = new Earliest<>(listed, ImpactReport.ChangedOrder::request);
    findings = new FindingChanges(listed);
    tallies = new Tallies(first.rulebook().policy(), second.rulebook().policy());
  }

  /** The zone in which the first side keeps its time. */
  public ZoneId zone() {
    return zone;
  }

  @Override
  public void submit(Request request) {
    requests++;
    if (request.action == Action.NEW || request.action == Action.CROSS) {
      orders++;
      live.put(requests, new SentOrder(requests, request));
    }
    first.submit(request);
    second.submit(request);
    compare();
  }

  @Override
  public void submit(RegisterRequest request) {
    requests++;
    first.venue.submit(request);
    second.venue.submit(request);
    compare();
  }

  /** Lets held orders and pending crosses finish, and reports. Call it once. */
  public ImpactReport finish() {
    first.venue.finish();
    second.venue.finish();
    compare();
    live.values().forEach(this::settle);
    live.clear();
    Earliest<ImpactReport.ChangedFinding> unmatched = findings.finish();
    return new ImpactReport(
        first.side.name(),
        second.side.name(),
        zone,
        requests,
        orders,
        changed.count(),
        retimed,
        unmatched.count(),
        difference,
        tallies.total(),
        tallies.products(),
        tallies.traders(),
        tallies.reasons(),
        changed.list(),
        unmatched.list(),
        tallies.paths());
  }

  private void compare() {
    take(first, 0);
    take(second, 1);
    if (difference == null) {
      difference = FirstDifference.find(first, second, live::get, zone);
    }
    first.events.clear();
    second.events.clear();
    for (SentOrder order : ended) {
      if (order.hasEnded() && live.remove(order.request) != null) {
        settle(order);
      }
    }
    ended.clear();
  }

  private void take(ImpactRun run, int side) {
    for (Event event : run.events) {
      tallies.add(side, event);
      switch (event.type()) {
        case FINDING -> findings.add(side, event);
        case TRADE -> {
          follow(side, event, event.buy());
          follow(side, event, event.sell());
        }
        case REJECTED -> {
          SentOrder refused = live.get(event.request());
          if (refused == null) {
            follow(side, event, event.order());
          } else {
            refused.outcome(side).refuse(event);
            ended.add(refused);
          }
        }
        default -> follow(side, event, event.order());
      }
    }
  }

  private void follow(int side, Event event, @Nullable OrderView view) {
    SentOrder order = view == null ? null : live.get(view.entry());
    if (view != null && order != null) {
      order.outcome(side).follow(event, view, difference == null);
      if (order.hasEnded()) {
        ended.add(order);
      }
    }
  }

  private void settle(SentOrder order) {
    if (!order.outcome(0).isSameAs(order.outcome(1))) {
      changed.add(order.request, order::describe);
    } else if (!order.outcome(0).hasSameTiming(order.outcome(1))) {
      retimed++;
    }
  }

  @Override
  public void close() {
    first.venue.close();
    second.venue.close();
  }
}
