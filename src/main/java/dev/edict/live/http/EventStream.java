package dev.edict.live.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.access.User;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.machine.Observer;
import dev.edict.live.node.Node;
import dev.edict.live.trading.EventViews;
import dev.edict.venue.Event;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Server-sent events. Matching only writes to a ring, and each reader follows it on its own thread,
 * so one that stops reading falls off the ring and holds nobody up.
 */
final class EventStream implements Observer {
  static final int KEPT = 1 << 16;

  private static final int BATCH = 512;
  private static final int MOST_STREAMS = 100;
  private static final int MOST_FOR_A_USER = 20;
  private static final long QUIET_MS = 2_000;
  private static final long GATHER_MS = 5;

  private final Node node;
  private final SignIn signIn;
  private final Event[] ring = new Event[KEPT];
  private final List<String> readers = new ArrayList<>();

  /** The first and last {@code seq} that this run of the node has seen. */
  private long first;

  private long last;

  EventStream(Node node, SignIn signIn) {
    this.node = node;
    this.signIn = signIn;
    node.observe(this);
  }

  void addTo(Routes routes) {
    routes
        .get("/api/events", "The events that the caller may see, as server-sent events.")
        .query(
            "after",
            "First send those since this `seq`, as the header Last-Event-ID also asks. For a trader, only its own.")
        .query("follow", "`false` ends the stream once those are sent.")
        .produces("text/event-stream")
        .handle(this::serve);
  }

  @Override
  public synchronized void event(Event event) {
    last = event.seq();
    first = first == 0 ? last : first;
    ring[(int) (last % KEPT)] = event;
    notifyAll();
  }

  private @Nullable JsonNode serve(Call call) throws InterruptedException {
    String resumed = requireNonNullElse(call.context().header("Last-Event-ID"), "");
    long after =
        resumed.matches("\\d{1,18}")
            ? Long.parseLong(resumed)
            : call.queryNumber("after", -1, Long.MAX_VALUE);
    join(call.user().name());
    try {
      call.context().res().setContentType("text/event-stream;charset=utf-8");
      follow(call, after, call.context().res().getOutputStream());
    } catch (IOException gone) {
      // The reader has left, or has not read for too long.
    } finally {
      leave(call.user().name());
    }
    return null;
  }

  private void follow(Call call, long after, OutputStream out)
      throws IOException, InterruptedException {
    long start = node.read(machine -> machine.market().events());
    long seen = after < 0 ? start : Math.min(after, start);
    if (seen < start && seen + 1 < oldest(start)) {
      notice(
          out,
          "gap",
          "this node no longer holds all the events asked for; read the orders and trades afresh");
      seen = oldest(start) - 1;
    }
    write(out, ": open\n\n");
    boolean endless = !call.query("follow").equals("false");
    long wroteNs = System.nanoTime();
    while (endless || seen < start) {
      List<Event> batch = after(seen);
      User user = signIn.user(call.user().tokenHash());
      Refused outage = node.outage();
      if (batch == null) {
        notice(out, "too-slow", "the reader fell more than " + KEPT + " events behind");
        return;
      } else if (user == null || outage != null) {
        notice(
            out,
            outage == null ? "unauthorized" : outage.code(),
            outage == null ? "the token has been revoked" : outage.getMessage());
        return;
      }
      StringBuilder text = new StringBuilder();
      for (Event event : batch) {
        seen = event.seq();
        append(text, EventViews.of(event, user), seen <= start);
      }
      // Only a write finds out that the reader has gone.
      if (text.isEmpty() && System.nanoTime() - wroteNs > TimeUnit.MILLISECONDS.toNanos(QUIET_MS)) {
        text.append(":\n\n");
      }
      if (!text.isEmpty()) {
        write(out, text.toString());
        wroteNs = System.nanoTime();
      }
      if (endless && batch.size() < BATCH) {
        // Waking for every event would take the processor from matching.
        Thread.sleep(GATHER_MS);
      }
    }
  }

  /**
   * Past events with no {@code seq} are left out: asking from each point would reveal their
   * numbers.
   */
  private static void append(StringBuilder text, @Nullable ObjectNode view, boolean past) {
    if (view != null && (view.has("seq") || !past)) {
      text.append(view.has("seq") ? "id: " + view.get("seq") + "\n" : "")
          .append("data: ")
          .append(view)
          .append("\n\n");
    }
  }

  private synchronized long oldest(long start) {
    return first == 0 ? start + 1 : Math.max(first, last - KEPT + BATCH);
  }

  /** Waits a little for events. Null if the next one has been overwritten. */
  @SuppressWarnings("WaitNotInLoop") // the caller loops
  private synchronized @Nullable List<Event> after(long seen) throws InterruptedException {
    if (last <= seen) {
      wait(QUIET_MS / 4);
    }
    if (last - seen > KEPT) {
      return null;
    }
    return LongStream.rangeClosed(seen + 1, Math.min(last, seen + BATCH))
        .mapToObj(seq -> ring[(int) (seq % KEPT)])
        .toList();
  }

  private synchronized void join(String user) {
    if (readers.size() >= MOST_STREAMS || Collections.frequency(readers, user) >= MOST_FOR_A_USER) {
      throw new HttpRefusal(
          429,
          "too-many-streams",
          "a node serves " + MOST_STREAMS + " streams, and " + MOST_FOR_A_USER + " to one user");
    }
    readers.add(user);
  }

  private synchronized void leave(String user) {
    readers.remove(user);
  }

  private static void notice(OutputStream out, String code, String message) throws IOException {
    write(
        out,
        "event: notice\ndata: "
            + Documents.object().put("error", code).put("message", message)
            + "\n\n");
  }

  private static void write(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
    out.flush();
  }
}
