package dev.edict.venue;

import dev.edict.core.Fields;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.TextKey;
import dev.edict.core.events.Fill;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the commonest events do without, kept apart so that they are small. {@link Event} says what
 * each means.
 */
final class EventDetails {
  /** It is never written. */
  static final EventDetails NONE = new EventDetails();

  String id = "";
  long key = TextKey.EMPTY;
  String trader = "";
  @Nullable Side side;
  boolean wholeCross;
  Fields fields = Fields.NONE;
  long shown = Prices.NONE;
  long untilNs = Prices.NONE;
  long tradeId;

  /** In a reused event, the trade itself, which stands for the next two. */
  @Nullable Fill fill;

  @Nullable OrderView buy;
  @Nullable OrderView sell;
  boolean implied;
  String buyMember = "";
  String sellMember = "";
  String member = "";
  long correctionId;
  String reason = "";
  String message = "";
  List<String> ids = List.of();
  List<String> traders = List.of();
  @Nullable String fine;
  @Nullable Phase phase;
  @Nullable LocalDate tradeDate;
  String digest = "";
  int decimals;
}
