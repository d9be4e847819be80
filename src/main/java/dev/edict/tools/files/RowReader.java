package dev.edict.tools.files;

import dev.edict.core.Action;
import dev.edict.core.Arrangement;
import dev.edict.core.Channel;
import dev.edict.core.Fields;
import dev.edict.core.OrderType;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.core.Trader;
import dev.edict.drl.values.DeclaredFields;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.input.BadValue;
import dev.edict.input.Scalars;
import dev.edict.participants.Participants;
import dev.edict.register.RegisterRequest;
import dev.edict.venue.RequestSink;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns rows into requests. A cell that cannot be read is a {@link BadCell}; one that breaks a rule
 * is left for the venue to refuse.
 */
public final class RowReader {
  static final String ROUNDED_ADVICE =
      "a spreadsheet has rounded this long number; format the column as text, and fill it again";

  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");
  private static final Pattern CONTRACT =
      Pattern.compile("(?i)[a-z0-9]{1,12}[fghjkmnquvxz]\\d\\d([cp]-?[\\d.]+|-[a-z0-9]+\\d\\d)?");
  private static final int MOST_RECENT = 1024;
  private static final List<Column> COLUMNS = List.of(Column.values());

  /** The columns that most rows leave empty. */
  private static final long SELDOM =
      EnumSet.complementOf(
                  EnumSet.of(
                      Column.TIME,
                      Column.ACTION,
                      Column.ID,
                      Column.INSTRUMENT,
                      Column.SIDE,
                      Column.TYPE,
                      Column.TIF,
                      Column.QUANTITY,
                      Column.PRICE,
                      Column.TRADER,
                      Column.ACCOUNT))
              .stream()
              .mapToLong(RowCells::bit)
              .sum()
          | -1L << RowCells.FIELDS;

  final RowCells cells = new RowCells();

  private final Request request = new Request();
  private final Dialect dialect;
  private final Numbers numbers;
  private final TimeReader agreedTimes;
  private final CellCache<Enum<?>> actions = new CellCache<>(ColumnWords.ACTIONS::read, Action.NEW);
  private final CellCache<Side> sides = new CellCache<>(ColumnWords.SIDES::read, Side.BUY);
  private final CellCache<OrderType> types =
      new CellCache<>(ColumnWords.TYPES::read, OrderType.LIMIT);
  private final CellCache<TimeInForce> tifs =
      new CellCache<>(ColumnWords.TIFS::read, TimeInForce.DAY);
  private final CellCache<Channel> channels =
      new CellCache<>(ColumnWords.CHANNELS::read, Channel.API);
  private final CellCache<Phase> phases = new CellCache<>(ColumnWords.PHASES::read, Phase.OPEN);
  private final CellCache<String> instruments = new CellCache<>(RowReader::instrument, "");
  private final Consumer<BadValue> doubts;
  private CellCache<Trader> traders;
  private CellCache<String> accounts;
  private final CellCache<String> groups = new CellCache<>(Function.identity(), "");
  private boolean seldomSet;
  private Supplier<DeclaredFields> declared = () -> DeclaredFields.NONE;

  /** The fields that a row gives by name, and not in {@link #cells}. */
  private Map<String, String> named = Map.of();

  /** The fields of the latest rows, which later ones are likely to repeat. */
  private final Map<List<String>, Fields> recentFields = new HashMap<>();

  /** The cell being read, which is the one at fault if a reader throws. */
  private int column;

  public RowReader(Participants participants, ZoneId zone) {
    this(participants, zone, Dialect.NONE, ',', (column, doubt) -> {});
  }

  /** {@code doubts} is told of cells that are read, but perhaps not as they were meant. */
  RowReader(
      Participants participants,
      ZoneId zone,
      Dialect dialect,
      char delimiter,
      BiConsumer<Column, BadValue> doubts) {
    this.dialect = dialect;
    this.doubts = doubt -> doubts.accept(COLUMNS.get(column), doubt);
    numbers = new Numbers(dialect.decimal(), delimiter, this.doubts);
    agreedTimes = new TimeReader(zone, dialect);
    know(participants);
  }

  private void know(Participants participants) {
    traders =
        new CellCache<>(
            name -> participants.trader(checked(name, participants.traderLike(name))),
            Trader.NOBODY);
    accounts = new CellCache<>(name -> checked(name, participants.accountLike(name)), "");
  }

  private String checked(String name, String listed) {
    if (!listed.equals(name)) {
      doubts.accept(
          new BadValue(
              "unlisted",
              BadValue.quote(name) + " is not a listed participant, so it has no settings",
              "did you mean " + BadValue.quote(listed) + "? Case matters in names."));
    }
    return name;
  }

  /** A contract's symbol is in capitals, however it was typed. */
  private static String instrument(String text) {
    return CONTRACT.matcher(text).matches() ? text.toUpperCase(Locale.ROOT) : text;
  }

  /** Whether it is a long number as a spreadsheet shortens one, such as 6.41278E+12. */
  static boolean isRounded(String text) {
    int length = text.length();
    return length > 4 && text.charAt(length - 3) == '+' && ROUNDED.matcher(text).matches();
  }

  /** Says which fields the rules in force declare, so that a bad value is a {@link BadCell}. */
  public RowReader withFields(Supplier<DeclaredFields> inForce) {
    declared = inForce;
    return this;
  }

  Numbers numbers() {
    return numbers;
  }

  /** Reads everything but the row's time, and submits it. */
  public void submit(Row row, long timeNs, RequestSink sink) {
    cells.clear();
    named = row.fields();
    for (Column each : COLUMNS) {
      String text = each == Column.TIME ? "" : row.get(each);
      if (!text.isEmpty()) {
        cells.put(each.ordinal(), text.toCharArray(), 0, text.length());
      }
    }
    submit(timeNs, sink, null);
  }

  /** The same for the row that is in {@link #cells}. With no steering it must be a request. */
  void submit(long timeNs, RequestSink sink, @Nullable Steering steering) {
    RegisterRequest afterTrade = null;
    try {
      if (cells.has(Column.ESCAPED) && Scalars.flag(text(Column.ESCAPED))) {
        cells.unescape();
      }
      Enum<?> asked = actions.read(cells, needed(Column.ACTION));
      if (asked instanceof Action action) {
        fill(timeNs, action);
      } else if (asked instanceof Steering.Step step) {
        steer(timeNs, step, steering);
        return;
      } else {
        afterTrade = registerRequest(timeNs, (RegisterRequest.Step) asked);
      }
    } catch (BadValue e) {
      throw new BadCell(COLUMNS.get(column), e);
    }
    if (afterTrade == null) {
      sink.submit(request);
    } else {
      sink.submit(afterTrade);
    }
  }

  private void steer(long timeNs, Steering.Step step, @Nullable Steering steering) {
    if (steering == null) {
      throw BadValue.not("a request", cells.text(Column.ACTION), "");
    }
    switch (step) {
      case CLOCK -> steering.clock(timeNs);
      case PARTICIPANTS -> know(steering.participants(text(needed(Column.LOAD_FROM))));
      case TIDY -> steering.tidy();
      case STATE -> steering.state(text(needed(Column.LOAD_FROM)));
      case RULES -> steering.rules(timeNs, text(needed(Column.LOAD_FROM)));
    }
  }

  private void fill(long timeNs, Action action) {
    boolean byId = action == Action.AMEND || action == Action.CANCEL;
    request.timeNs = timeNs;
    request.action = action;
    request.id(id(neededIf(byId || action == Action.NEW || action == Action.CROSS, Column.ID)));
    request.instrument = instruments.read(cells, neededIf(!byId, Column.INSTRUMENT));
    request.side = sides.read(cells, neededIf(action == Action.NEW, Column.SIDE));
    request.type = types.read(cells, at(Column.TYPE));
    request.tif = tifs.read(cells, at(Column.TIF));
    request.quantity = numbers.quantity(cells, at(Column.QUANTITY));
    request.price =
        numbers.price(
            cells, neededIf(action == Action.ANCHOR || action == Action.SETTLE, Column.PRICE));
    request.trader = traders.read(cells, at(Column.TRADER));
    request.account = accounts.read(cells, at(Column.ACCOUNT));
    boolean seldom = (cells.filled & SELDOM) != 0 || action == Action.PHASE || !named.isEmpty();
    if (seldom || seldomSet) {
      seldomSet = true;
      fillSeldom(action);
      seldomSet = seldom;
    }
  }

  private void fillSeldom(Action action) {
    request.expiresDay =
        cells.has(Column.EXPIRES)
            ? Dates.read(text(Column.EXPIRES), dialect.dateOrder()).toEpochDay()
            : Prices.NONE;
    request.quantityIsTotal =
        cells.has(Column.QUANTITY_IS_TOTAL) && Scalars.flag(text(Column.QUANTITY_IS_TOTAL));
    request.stopPrice = numbers.price(cells, at(Column.STOP_PRICE));
    request.display = numbers.quantity(cells, at(Column.DISPLAY));
    request.group = groups.read(cells, Column.GROUP);
    request.contraTrader = traders.read(cells, at(Column.CONTRA_TRADER));
    request.contraAccount = accounts.read(cells, at(Column.CONTRA_ACCOUNT));
    request.arrangement = arrangement();
    request.channel = channels.read(cells, at(Column.CHANNEL));
    request.confirmed = cells.has(Column.CONFIRMED) && Scalars.flag(text(Column.CONFIRMED));
    request.byVenue = cells.has(Column.BY_VENUE) && Scalars.flag(text(Column.BY_VENUE));
    request.fields = fields();
    request.phase = phases.read(cells, neededIf(action == Action.PHASE, Column.PHASE));
  }

  /**
   * A file's column is passed over while no pack declares it. A name is left for the venue to
   * refuse.
   */
  private Fields fields() {
    List<String> given = new ArrayList<>();
    BiConsumer<String, String> add = (name, text) -> given.addAll(List.of(name, text));
    named.forEach(add);
    for (int i = 0; i < cells.fields.size(); i++) {
      if (cells.has(RowCells.FIELDS + i)
          && declared.get().named(FieldDeclaration.Holder.ORDER, cells.fields.get(i)) != null) {
        add.accept(cells.fields.get(i), cells.text(RowCells.FIELDS + i));
      }
    }
    if (recentFields.size() == MOST_RECENT) {
      recentFields.clear();
    }
    return given.isEmpty() ? Fields.NONE : recentFields.computeIfAbsent(given, this::spelled);
  }

  /** From names and texts by turns. */
  private Fields spelled(List<String> given) {
    Fields fields = Fields.NONE;
    for (int i = 0; i < given.size(); i += 2) {
      String name = given.get(i);
      String text = given.get(i + 1);
      FieldDeclaration field = declared.get().named(FieldDeclaration.Holder.ORDER, name);
      try {
        fields = fields.with(name, field == null || text.isEmpty() ? text : field.spell(text));
      } catch (BadValue e) {
        throw new BadCell(name, e);
      }
    }
    return fields;
  }

  private @Nullable Arrangement arrangement() {
    String id = text(Column.ARRANGEMENT);
    Arrangement.Basis basis =
        cells.has(Column.BASIS) ? ColumnWords.BASES.read(text(Column.BASIS)) : null;
    String agreed = text(Column.AGREED);
    if (id.isEmpty() && basis == null && agreed.isEmpty()) {
      return null;
    }
    return new Arrangement(id, basis, agreed.isEmpty() ? Prices.NONE : agreedTimes.read(agreed));
  }

  private RegisterRequest registerRequest(long timeNs, RegisterRequest.Step step) {
    boolean transfer =
        step == RegisterRequest.Step.GIVE_UP || step == RegisterRequest.Step.ACCEPT_GIVE_UP;
    return new RegisterRequest(
        timeNs,
        step,
        text(Column.ID),
        // A data frame writes a column of whole numbers with gaps as 1.0, 2.0.
        text(needed(Column.TRADE_ID)).replaceFirst("^(\\d+)[.,]0$", "$1"),
        transfer ? sides.read(cells, needed(Column.SIDE)) : null,
        transfer ? text(needed(Column.MEMBER)) : "",
        step == RegisterRequest.Step.ADJUST_TRADE
            ? numbers.price(cells, needed(Column.PRICE))
            : Prices.NONE,
        text(Column.REASON),
        text(Column.TRADER));
  }

  private String id(Column wanted) {
    String id = cells.text(wanted);
    if (isRounded(id)) {
      throw BadValue.not("an order's own id", id, ROUNDED_ADVICE);
    }
    return id;
  }

  private String text(Column wanted) {
    return cells.text(at(wanted));
  }

  private Column at(Column wanted) {
    column = wanted.ordinal();
    return wanted;
  }

  private Column needed(Column wanted) {
    return neededIf(true, wanted);
  }

  private Column neededIf(boolean needed, Column wanted) {
    at(wanted);
    if (needed && !cells.has(wanted)) {
      throw missing(wanted);
    }
    return wanted;
  }

  private BadValue missing(Column wanted) {
    String subject =
        wanted == Column.ACTION ? "every row" : "every `" + cells.text(Column.ACTION) + "` row";
    return new BadValue("missing-value", subject + " needs a value here", "");
  }
}
