package dev.edict.tools.importer;

import dev.edict.core.Side;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An order that the source shows only by what it traded with. */
final class Incoming {
  /** One resting order's part in a trade, hidden quantity included. */
  record Fill(long restingId, long price, long quantity) {}

  final Side side;

  /** The source's id for it; 0 if the source gives none. */
  final long id;

  final List<Fill> fills = new ArrayList<>();

  /** What it left in the book, if anything. */
  long restPrice;

  long restQuantity;

  private final Set<Long> met = new HashSet<>();

  Incoming(Side side, long id) {
    this.side = side;
    this.id = id;
  }

  /** One order meets each resting order once, and never goes back to a better price. */
  boolean couldAlsoHave(Fill fill) {
    return fills.isEmpty()
        || (!met.contains(fill.restingId())
            && !side.beyond(fills.get(fills.size() - 1).price(), fill.price()));
  }

  void add(Fill fill) {
    fills.add(fill);
    met.add(fill.restingId());
  }
}
