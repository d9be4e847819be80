package dev.edict.live.node;

import dev.edict.live.fix.state.FixLink;
import dev.edict.live.fix.state.FixMessage;
import dev.edict.live.machine.Observer;
import dev.edict.venue.Event;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Passes what the live exchange does to the gateways. */
final class Observers implements Observer {
  private final List<Observer> all = new CopyOnWriteArrayList<>();

  void add(Observer observer) {
    all.add(observer);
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
