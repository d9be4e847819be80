package dev.edict.live.trading;

import dev.edict.live.log.SnapshotItem;
import dev.edict.venue.Event;
import java.io.IOException;
import java.util.HexFormat;

/**
 * A running hash of every event, cheap enough to keep always. It is for finding a node that has
 * gone wrong, and is no proof against one that lies.
 */
public final class EventHash {
  private static final long ODD = 0x9e3779b97f4a7c15L;

  private long value;

  public void add(Event event) {
    mix(event.seq());
    mix(event.timeNs());
    mix(event.type().name().hashCode());
    mix(event.instrument().hashCode());
    mix(event.id().hashCode());
    mix(event.reason().hashCode());
    mix(event.price());
    mix(event.quantity());
    mix(event.buy() == null ? 0 : event.buy().entry());
    mix(event.sell() == null ? 0 : event.sell().entry());
  }

  private void mix(long next) {
    value = Long.rotateLeft((value ^ next) * ODD, 29);
  }

  public String hex() {
    return HexFormat.of().toHexDigits(value);
  }

  public void save(SnapshotItem.Writer out) throws IOException {
    out.write("event-hash", value);
  }

  public boolean restore(SnapshotItem in) {
    if (!in.kind().equals("event-hash")) {
      return false;
    }
    value = in.number();
    return true;
  }
}
