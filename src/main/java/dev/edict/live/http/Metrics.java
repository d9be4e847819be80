package dev.edict.live.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edict.core.EnumNames;
import dev.edict.live.access.Role;
import dev.edict.live.machine.Observer;
import dev.edict.live.node.Node;
import dev.edict.live.ops.Condition;
import dev.edict.live.ops.Trouble;
import dev.edict.live.record.RecordWriter;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Prometheus metrics. They count hidden events too, so a user who only trades cannot read them. */
final class Metrics implements Observer {
  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Map<EventType, Counter> events = new EnumMap<>(EventType.class);

  private final Trouble trouble;
  private final MultiGauge failing =
      MultiGauge.builder("edict.rule.failures")
          .description("Failures of each rule since the rules last changed")
          .register(registry);
  private final Map<List<String>, AtomicLong> refusals = new HashMap<>();
  private volatile @Nullable Condition condition;

  Metrics(Node node, Trouble trouble) {
    this.trouble = trouble;
    for (EventType type : EventType.values()) {
      if (type != EventType.RESTING && type != EventType.WAITING) {
        events.put(
            type,
            Counter.builder("edict.events")
                .description("Events since this node started, those that it replayed included")
                .tag("event", EnumNames.of(type))
                .register(registry));
      }
    }
    gauge("edict.ready", "1 if this node can take orders", () -> node.obstacle() == null ? 1 : 0);
    gauge("edict.leader", "1 if this node leads", () -> node.role().equals("leader") ? 1 : 0);
    gauge("edict.log.position.bytes", "How much of the log this node has applied", node::position);
    gauge(
        "edict.requests",
        "Requests since the venue's first start",
        () -> node.read(state -> state.market().requests()));
    gauge("edict.books", "Books in use", () -> node.read(state -> state.market().books().size()));
    gauge(
        "edict.fix.sessions",
        "FIX logins that are logged on to any node",
        () -> node.read(state -> state.fix().loggedOn().size()));
    watch(
        "edict.rules.failing",
        "Rules that have failed since the rules last changed",
        now -> now.failingRules().size());
    watch("edict.disk.free.bytes", "Room on the data folder's disk", Condition::diskFreeBytes);
    watch(
        "edict.snapshot.age.seconds",
        "Since the last snapshot; -1 if there is none",
        now -> requireNonNullElse(now.snapshotAgeSeconds(), -1L));
    watch(
        "edict.snapshot.interval.seconds",
        "How often a snapshot is due",
        Condition::snapshotEverySeconds);
    watch(
        "edict.log.since.snapshot.bytes",
        "Log that a restart would replay",
        Condition::logSinceSnapshotBytes);
    watch(
        "edict.backup.age.seconds",
        "Since this node last gave a backup; -1 if it never has",
        now -> requireNonNullElse(now.backupAgeSeconds(), -1L));
    watch(
        "edict.books.without.anchor",
        "Books with resting orders and no anchor",
        now -> now.booksWithoutAnchor().size());
    watch(
        "edict.rules.change.next.trade.date",
        "1 if the next trade date has other rules",
        now -> now.rulesChange() == null ? 0 : 1);
    gauge(
        "edict.nodes.differing",
        "Other nodes whose events differ from this one's",
        () -> node.differingNodes().size());
    RecordWriter record = node.record().writer();
    gauge(
        "edict.record.backlog",
        "Steps of the log that the record has yet to write",
        record::backlog);
    gauge(
        "edict.record.lag.seconds",
        "How long the oldest of them has waited",
        () -> record.lagNs() / 1e9);
    gauge(
        "edict.record.failed",
        "1 while the record cannot be written",
        () -> record.failure().isEmpty() ? 0 : 1);
    gauge(
        "edict.record.differs",
        "1 if recovery gave other events than were recorded",
        () -> record.difference().isEmpty() ? 0 : 1);
    new JvmMemoryMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
    node.observe(this);
  }

  void addTo(Routes routes) {
    routes
        .get("/metrics", "Metrics in Prometheus's text format.")
        .roles(Role.AUTHOR, Role.OPERATOR, Role.COMPLIANCE)
        .anyTime()
        .produces("text/plain; version=0.0.4; charset=utf-8")
        .handle(
            call -> {
              call.context().result(scrape());
              return null;
            });
  }

  @Override
  public void event(Event event) {
    requireNonNull(events.get(event.type())).increment();
  }

  void served(Route route, int status, long nanos) {
    registry
        .timer(
            "edict.http.requests",
            "route",
            route.method + " " + route.path,
            "status",
            Integer.toString(status))
        .record(Duration.ofNanos(nanos));
  }

  private synchronized String scrape() {
    Condition now = trouble.condition();
    condition = now;
    failing.register(
        now.failingRules().stream()
            .map(one -> MultiGauge.Row.of(Tags.of("rule", one.rule()), one.failures()))
            .toList(),
        true);
    for (Trouble.RefusalCount one : now.refusals()) {
      refusals
          .computeIfAbsent(List.of(one.source(), one.reason()), unused -> refusalCounter(one))
          .set(one.count());
    }
    return registry.scrape();
  }

  private AtomicLong refusalCounter(Trouble.RefusalCount of) {
    AtomicLong count = new AtomicLong();
    FunctionCounter.builder("edict.refusals", count, AtomicLong::get)
        .description("Refusals since this node started, those that it replayed included")
        .tags("source", of.source(), "reason", of.reason())
        .register(registry);
    return count;
  }

  private void watch(String name, String description, Function<Condition, Number> figure) {
    gauge(name, description, () -> figure.apply(requireNonNull(condition)));
  }

  private void gauge(String name, String description, Supplier<Number> value) {
    Gauge.builder(name, value).description(description).register(registry);
  }
}
