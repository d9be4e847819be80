package dev.edict.tools.files;

import dev.edict.core.Action;
import dev.edict.core.Arrangement;
import dev.edict.core.Channel;
import dev.edict.core.EnumNames;
import dev.edict.core.OrderType;
import dev.edict.core.Phase;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.input.Scalars;
import dev.edict.input.Spelling;
import dev.edict.register.RegisterRequest;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The words that a column takes, in any case and under their common names. */
final class ColumnWords<E extends Enum<?>> {
  static final ColumnWords<Enum<?>> ACTIONS =
      new ColumnWords<Enum<?>>(
          Stream.<Enum<?>[]>of(
                  Action.values(), RegisterRequest.Step.values(), Steering.Step.values())
              .<Enum<?>>flatMap(Arrays::stream)
              .toList(),
          Map.of(
              Action.NEW, "add new-order submit insert enter",
              Action.AMEND, "modify replace change update cancel-replace",
              Action.CANCEL, "cxl delete remove",
              Action.SETTLE, "settlement"));
  static final ColumnWords<Side> SIDES =
      new ColumnWords<>(
          List.of(Side.values()), Map.of(Side.BUY, "b bid", Side.SELL, "s ask offer sell-short"));
  static final ColumnWords<OrderType> TYPES =
      new ColumnWords<>(
          List.of(OrderType.values()),
          Map.of(
              OrderType.LIMIT, "lmt lim l",
              OrderType.MARKET, "mkt m",
              OrderType.STOP_LIMIT, "stp-lmt stop-lmt",
              OrderType.STOP, "stp stop-market stop-with-protection"));
  static final ColumnWords<TimeInForce> TIFS =
      new ColumnWords<>(
          List.of(TimeInForce.values()),
          Map.of(
              TimeInForce.DAY, "gfd good-for-day",
              TimeInForce.GTC, "good-till-cancel good-till-cancelled good-till-canceled",
              TimeInForce.GTD, "good-till-date",
              TimeInForce.IOC, "fak fill-and-kill immediate-or-cancel",
              TimeInForce.FOK, "fill-or-kill"));
  static final ColumnWords<Channel> CHANNELS =
      new ColumnWords<>(List.of(Channel.values()), Map.of());
  static final ColumnWords<Phase> PHASES =
      new ColumnWords<>(
          List.of(Phase.values()), Map.of(Phase.HALTED, "halt", Phase.CLOSED, "close"));
  static final ColumnWords<Arrangement.Basis> BASES =
      new ColumnWords<>(List.of(Arrangement.Basis.values()), Map.of());

  private final List<String> words;
  private final Map<String, E> byKey = new HashMap<>();

  private ColumnWords(List<E> values, Map<E, String> aliases) {
    words = values.stream().map(EnumNames::of).toList();
    values.forEach(value -> byKey.put(Spelling.key(EnumNames.of(value)), value));
    aliases.forEach(
        (value, names) ->
            Arrays.stream(names.split(" ", -1))
                .forEach(name -> byKey.put(Spelling.key(name), value)));
  }

  boolean knows(String text) {
    return byKey.containsKey(Spelling.key(text));
  }

  /** Throws {@link BadValue}. */
  E read(String text) {
    E value = byKey.get(Spelling.key(text));
    if (value == null) {
      throw Scalars.notOneOf(words, text);
    }
    return value;
  }
}
