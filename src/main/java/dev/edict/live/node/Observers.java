package dev.edict.live.node;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.live.access.AuditTrail;
import dev.edict.live.fix.state.FixLink;
import dev.edict.live.fix.state.FixMessage;
import dev.edict.live.machine.Observer;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.venue.Event;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** Passes what the live venue does to the record and the gateways. */
final class Observers implements Observer {
  private final List<Observer> all = new CopyOnWriteArrayList<>();

  private Observer record = new Observer() {};

  /** Before the start. */
  void recordWith(Observer recorder) {
    record = recorder;
  }

  void add(Observer observer) {
    all.add(observer);
  }

  @Override
  public void submitted(long timeNs, Map<String, String> row) {
    record.submitted(timeNs, row);
  }

  @Override
  public void gave(Event event) {
    record.gave(event);
  }

  @Override
  public void advanced(long timeNs) {
    record.advanced(timeNs);
  }

  @Override
  public void dateBegins(long timeNs) {
    record.dateBegins(timeNs);
  }

  @Override
  public void adopted(long timeNs, StoredRulebook stored) {
    record.adopted(timeNs, stored);
  }

  @Override
  public void admitted(long timeNs, String participants) {
    record.admitted(timeNs, participants);
  }

  @Override
  public void audited(AuditTrail.Entry entry) {
    record.audited(entry);
  }

  @Override
  public void fixRetired(long timeNs, String id, Supplier<JsonNode> reports) {
    record.fixRetired(timeNs, id, reports);
  }

  @Override
  public void tidied(long timeNs) {
    record.tidied(timeNs);
  }

  @Override
  public void event(Event event) {
    all.forEach(observer -> observer.event(event));
  }

  @Override
  public void fixMessage(FixLink link, FixMessage message) {
    all.forEach(observer -> observer.fixMessage(link, message));
  }

  @Override
  public void paused() {
    all.forEach(Observer::paused);
  }

  @Override
  public void fixDropped(FixLink link, String reason) {
    all.forEach(observer -> observer.fixDropped(link, reason));
  }
}
