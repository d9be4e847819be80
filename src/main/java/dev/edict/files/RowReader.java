package dev.edict.files;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Action;
import dev.edict.core.Arrangement;
import dev.edict.core.Channel;
import dev.edict.core.OrderType;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.core.Words;
import dev.edict.input.BadValue;
import dev.edict.input.Scalars;
import dev.edict.participants.Participants;
import dev.edict.register.RegisterRequest;
import dev.edict.venue.RequestSink;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns rows into requests. A cell that cannot be read is a {@link BadCell}; one that breaks a rule
 * is left for the venue to refuse.
 */
public final class RowReader {
  private static final Map<String, Action> ACTIONS = spellings(Action.class);
  private static final Map<String, RegisterRequest.Step> STEPS =
      spellings(RegisterRequest.Step.class);
  private static final Map<String, Side> SIDES = spellings(Side.class);
  private static final Map<String, OrderType> TYPES = spellings(OrderType.class);
  private static final Map<String, TimeInForce> TIFS = spellings(TimeInForce.class);
  private static final Map<String, Channel> CHANNELS = spellings(Channel.class);
  private static final Map<String, Phase> PHASES = spellings(Phase.class);
  private static final Map<String, Arrangement.Basis> BASES = spellings(Arrangement.Basis.class);

  private final Participants participants;
  private final Times agreedTimes;
  private final Request request = new Request();

  /** The cell being read, which is the one at fault if a reader throws. */
  private Column column = Column.ACTION;

  public RowReader(Participants participants, ZoneId zone) {
    this.participants = participants;
    agreedTimes = new Times(zone);
  }

  /** Reads everything but the row's time, and submits it. */
  public void submit(Row row, long timeNs, RequestSink sink) {
    RegisterRequest afterTrade = null;
    try {
      String word = needed(row, Column.ACTION);
      Action action = ACTIONS.get(word);
      if (action == null) {
        List<String> all =
            Stream.concat(ACTIONS.keySet().stream(), STEPS.keySet().stream()).toList();
        word = Scalars.choice(all, word);
        action = ACTIONS.get(word);
      }
      if (action == null) {
        afterTrade = registerRequest(row, timeNs, requireNonNull(STEPS.get(word)));
      } else {
        fill(row, timeNs, action);
      }
    } catch (BadValue e) {
      throw new BadCell(column, e);
    }
    if (afterTrade == null) {
      sink.submit(request);
    } else {
      sink.submit(afterTrade);
    }
  }

  private void fill(Row row, long timeNs, Action action) {
    boolean byId = action == Action.AMEND || action == Action.CANCEL;
    request.timeNs = timeNs;
    request.action = action;
    request.id(
        byId || action == Action.NEW || action == Action.CROSS
            ? needed(row, Column.ID)
            : cell(row, Column.ID));
    request.instrument = byId ? cell(row, Column.INSTRUMENT) : needed(row, Column.INSTRUMENT);
    request.side =
        word(
            action == Action.NEW ? needed(row, Column.SIDE) : cell(row, Column.SIDE),
            SIDES,
            Side.BUY);
    request.type = word(cell(row, Column.TYPE), TYPES, OrderType.LIMIT);
    request.tif = word(cell(row, Column.TIF), TIFS, TimeInForce.DAY);
    String expires = cell(row, Column.EXPIRES);
    request.expiresDay = expires.isEmpty() ? Prices.NONE : Scalars.date(expires).toEpochDay();
    request.quantity = Numbers.quantity(cell(row, Column.QUANTITY));
    request.price =
        Numbers.price(
            action == Action.ANCHOR || action == Action.SETTLE
                ? needed(row, Column.PRICE)
                : cell(row, Column.PRICE));
    request.stopPrice = Numbers.price(cell(row, Column.STOP_PRICE));
    request.display = Numbers.quantity(cell(row, Column.DISPLAY));
    request.trader = participants.trader(cell(row, Column.TRADER));
    request.account = cell(row, Column.ACCOUNT);
    request.group = cell(row, Column.GROUP);
    request.contraTrader = participants.trader(cell(row, Column.CONTRA_TRADER));
    request.contraAccount = cell(row, Column.CONTRA_ACCOUNT);
    request.arrangement = arrangement(row);
    request.channel = word(cell(row, Column.CHANNEL), CHANNELS, Channel.API);
    String confirmed = cell(row, Column.CONFIRMED);
    request.confirmed = !confirmed.isEmpty() && Scalars.flag(confirmed);
    request.phase =
        word(
            action == Action.PHASE ? needed(row, Column.PHASE) : cell(row, Column.PHASE),
            PHASES,
            Phase.OPEN);
  }

  private @Nullable Arrangement arrangement(Row row) {
    String id = cell(row, Column.ARRANGEMENT);
    String basisText = cell(row, Column.BASIS);
    Arrangement.Basis basis =
        basisText.isEmpty() ? null : word(basisText, BASES, Arrangement.Basis.PRE_EXECUTION);
    String agreed = cell(row, Column.AGREED);
    if (id.isEmpty() && basis == null && agreed.isEmpty()) {
      return null;
    }
    return new Arrangement(id, basis, agreed.isEmpty() ? Prices.NONE : agreedTimes.parse(agreed));
  }

  private RegisterRequest registerRequest(Row row, long timeNs, RegisterRequest.Step step) {
    boolean transfer =
        step == RegisterRequest.Step.GIVE_UP || step == RegisterRequest.Step.ACCEPT_GIVE_UP;
    return new RegisterRequest(
        timeNs,
        step,
        cell(row, Column.ID),
        needed(row, Column.TRADE_ID),
        transfer ? word(needed(row, Column.SIDE), SIDES, Side.BUY) : null,
        transfer ? needed(row, Column.MEMBER) : "",
        step == RegisterRequest.Step.ADJUST_TRADE
            ? Numbers.price(needed(row, Column.PRICE))
            : Prices.NONE,
        cell(row, Column.REASON),
        cell(row, Column.TRADER));
  }

  private String cell(Row row, Column wanted) {
    column = wanted;
    return row.get(wanted);
  }

  private String needed(Row row, Column wanted) {
    String text = cell(row, wanted);
    if (text.isEmpty()) {
      String subject =
          wanted == Column.ACTION ? "every row" : "a `" + row.get(Column.ACTION) + "` row";
      throw new BadValue("missing-value", subject + " needs a value here", "");
    }
    return text;
  }

  private static <E> E word(String text, Map<String, E> spellings, E ifEmpty) {
    if (text.isEmpty()) {
      return ifEmpty;
    }
    E value = spellings.get(text);
    return value != null
        ? value
        : requireNonNull(spellings.get(Scalars.choice(List.copyOf(spellings.keySet()), text)));
  }

  private static <E extends Enum<E>> Map<String, E> spellings(Class<E> type) {
    Map<String, E> spellings = new LinkedHashMap<>();
    EnumSet.allOf(type).forEach(value -> spellings.put(Words.of(value), value));
    return spellings;
  }
}
