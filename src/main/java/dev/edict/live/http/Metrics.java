package dev.edict.live.http;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.live.access.Role;
import dev.edict.live.machine.Observer;
import dev.edict.live.node.Node;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;

/** Prometheus metrics. They count hidden events too, so a user who only trades cannot read them. */
final class Metrics implements Observer {
  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Map<EventType, Counter> events = new EnumMap<>(EventType.class);

  Metrics(Node node) {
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
    new JvmMemoryMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
    node.observe(this);
  }

  void addTo(Routes routes) {
    routes
        .get("/metrics", "Metrics in Prometheus's text format.")
        .roles(Role.AUTHOR, Role.OPERATOR)
        .anyTime()
        .produces("text/plain; version=0.0.4; charset=utf-8")
        .handle(
            call -> {
              call.context().result(registry.scrape());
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

  private void gauge(String name, String description, Supplier<Number> value) {
    Gauge.builder(name, value).description(description).register(registry);
  }
}
