package dev.edict.live.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.access.AuditTrail;
import dev.edict.live.log.Documents;
import dev.edict.live.machine.Observer;
import dev.edict.live.machine.StateMachine;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.live.trading.LiveVenue;
import dev.edict.live.trading.TradeText;
import dev.edict.participants.Participants;
import dev.edict.register.RegisteredTrade;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Gathers what each step of the log does, on the thread that applies it, and hands whole steps to
 * the writer. A step that throws is never handed over.
 */
public final class Recorder implements Observer {
  private static final int PART_BYTES = 1 << 20;

  private final RecordWriter writer;
  private final Supplier<StateMachine> machine;
  private List<Happening> step = new ArrayList<>();
  private String actor = "";
  private LocalDate date = LocalDate.MIN;
  private long dateEndsNs = Long.MIN_VALUE;

  public Recorder(RecordWriter writer, Supplier<StateMachine> machine) {
    this.writer = writer;
    this.machine = machine;
  }

  /** The step in hand is this user's or this FIX login's command. */
  public void actor(String name) {
    actor = name;
  }

  /**
   * The step that ends at this position of the log is done. It waits if the writer is far behind.
   */
  public void stepEnded(long position) {
    actor = "";
    if (step.isEmpty()) {
      writer.passed(position);
    } else {
      writer.add(position, step);
      step = new ArrayList<>(4);
    }
  }

  /** The step in hand threw, and counts for nothing. */
  public void dropStep() {
    step.clear();
  }

  @Override
  public void submitted(long timeNs, Map<String, String> row) {
    step.add(new Happening.OfRequest(dateOf(timeNs), timeNs, row, actor));
  }

  @Override
  public void gave(Event event) {
    Participants known = market().participants();
    int last = step.size() - 1;
    if (last >= 0
        && step.get(last) instanceof Happening.OfRequest request
        && request.timeNs() == event.timeNs()) {
      step.set(last, new Happening.OfEvent(request.date(), event, known, request.row(), actor));
    } else {
      step.add(new Happening.OfEvent(dateOf(event.timeNs()), event, known, null, ""));
    }
    if (event.tradeId() != 0 && event.type() != EventType.REJECTED) {
      registered(event.timeNs(), event.tradeId());
    }
  }

  /** Adds what the register now holds of a trade, if it holds it. */
  public void registered(long timeNs, long tradeId) {
    RegisteredTrade trade = market().register().find(tradeId);
    if (trade != null) {
      add(timeNs, RecordEntry.REGISTER, RecordEntry.tradeKey(tradeId), () -> TradeText.of(trade));
    }
  }

  @Override
  public void tidied(long timeNs) {
    add(timeNs, RecordEntry.TIDY, "", Documents::object);
  }

  @Override
  public void advanced(long timeNs) {
    add(timeNs, RecordEntry.CLOCK, "", Documents::object);
  }

  @Override
  public void adopted(long timeNs, StoredRulebook stored) {
    dateEndsNs = Long.MIN_VALUE;
    add(
        timeNs,
        RecordEntry.RULE_SET,
        stored.digest(),
        () -> timed(timeNs).put("digest", stored.digest()).put("text", stored.text()));
  }

  @Override
  public void admitted(long timeNs, String participants) {
    add(timeNs, RecordEntry.PARTICIPANTS, "", () -> timed(timeNs).put("text", participants));
  }

  @Override
  public void audited(AuditTrail.Entry entry) {
    add(entry.timeNs(), RecordEntry.AUDIT, "", entry::json);
  }

  @Override
  public void fixRetired(long timeNs, String id, Supplier<JsonNode> reports) {
    add(timeNs, RecordEntry.FIX_REPORTS, id, reports);
  }

  /** Each date's file gets all that is needed to run that date again. */
  @Override
  public void dateBegins(long timeNs) {
    LiveVenue market = market();
    List<byte[]> parts = new ArrayList<>();
    try (OutputStream out = new BufferedOutputStream(new Parts(parts), PART_BYTES)) {
      market.save(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    step.add(
        new Happening.Opening(dateOf(timeNs), timeNs, market.requests(), market.events(), parts));
    inForce(timeNs);
  }

  /** Adds a remark at the venue's present time, with the rules and participants that then hold. */
  public void remark(String code, String message) {
    long timeNs = market().timeNs();
    add(
        timeNs,
        RecordEntry.REMARK,
        "",
        () -> timed(timeNs).put("remark", code).put("message", message));
    inForce(timeNs);
  }

  private void inForce(long timeNs) {
    adopted(timeNs, machine.get().history().current());
    admitted(timeNs, market().participantsText());
  }

  private void add(long timeNs, String kind, String id, Supplier<JsonNode> body) {
    step.add(new Happening.Other(dateOf(timeNs), timeNs, kind, id, body));
  }

  private static ObjectNode timed(long timeNs) {
    return Documents.object().put("time", Documents.time(timeNs));
  }

  private LiveVenue market() {
    return machine.get().market();
  }

  private LocalDate dateOf(long timeNs) {
    if (timeNs >= dateEndsNs) {
      date = market().calendar().tradeDate(timeNs);
      dateEndsNs = market().calendar().endOf(date);
    }
    return date;
  }

  private static final class Parts extends OutputStream {
    private final List<byte[]> parts;

    Parts(List<byte[]> parts) {
      this.parts = parts;
    }

    @Override
    public void write(int one) {
      parts.add(new byte[] {(byte) one});
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      parts.add(Arrays.copyOfRange(bytes, from, from + length));
    }
  }
}
