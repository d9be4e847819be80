package dev.edict.tools.files;

import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.participants.Participants;
import dev.edict.policy.TradingCalendar;
import dev.edict.register.RegisterRequest;
import dev.edict.venue.RequestSink;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an order file is read as: a line for each request, and the warnings. */
public record Reading(List<String> requests, String warnings) {
  public static Reading of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8), Dialect.NONE);
  }

  public static Reading of(byte[] bytes, Dialect dialect) {
    List<String> requests = new ArrayList<>();
    StringBuilder warnings = new StringBuilder();
    new OrderFile(
            "orders",
            Participants.NONE,
            ZoneId.of("America/New_York"),
            dialect,
            warning -> warnings.append(warning.render()))
        .read(
            new ByteArrayInputStream(bytes),
            new RequestSink() {
              @Override
              public void submit(Request r) {
                requests.add(
                    Stream.of(
                            TradingCalendar.instant(r.timeNs),
                            r.action,
                            r.id(),
                            r.instrument,
                            r.side,
                            r.quantity == Prices.NONE ? "-" : r.quantity,
                            r.price == Prices.NONE ? "-" : Prices.format(r.price, 0),
                            r.tif,
                            r.trader.name())
                        .map(String::valueOf)
                        .collect(Collectors.joining(" "))
                        .strip());
              }

              @Override
              public void submit(RegisterRequest request) {
                requests.add(request.toString());
              }
            });
    return new Reading(requests, warnings.toString());
  }
}
