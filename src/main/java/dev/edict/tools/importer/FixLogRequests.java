package dev.edict.tools.importer;

import static dev.edict.tools.importer.LoggedFixMessage.ACCOUNT;
import static dev.edict.tools.importer.LoggedFixMessage.CL_ORD_ID;
import static dev.edict.tools.importer.LoggedFixMessage.ORDER_ID;
import static dev.edict.tools.importer.LoggedFixMessage.ORDER_QTY;
import static dev.edict.tools.importer.LoggedFixMessage.ORIG_CL_ORD_ID;

import dev.edict.core.Action;
import dev.edict.core.EnumNames;
import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.input.BadValue;
import dev.edict.tools.files.Column;
import dev.edict.tools.files.Times;
import dev.edict.tools.report.Spreadsheet;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns FIX messages into requests. An order keeps its first ClOrdID through every replacement.
 * Where a log holds only execution reports, as a drop copy does, the requests are read from those.
 */
final class FixLogRequests {
  private final Output out;
  private final FixBooks books;
  private final Times times = new Times(ZoneOffset.UTC);

  /** Messages already read, which a log repeats when it holds resends or both ends of a session. */
  private final Map<String, Boolean> seen = new Recent<>();

  FixLogRequests(Output out) {
    this.out = out;
    books = new FixBooks(out);
  }

  /** Throws {@link BadValue}, having changed nothing, if the message cannot be read. */
  void take(LoggedFixMessage message) {
    String type = message.needed(LoggedFixMessage.MSG_TYPE);
    if (!Set.of("D", "F", "G", "s", "R", "8").contains(type)) {
      out.leftOut.count(
          type.matches("[0-5A]")
              ? "session messages"
              : "messages that are neither requests nor executions");
      return;
    }
    boolean report = type.equals("8");
    String firm = message.text(report ? LoggedFixMessage.TARGET : LoggedFixMessage.SENDER);
    long timeNs =
        times.parse(message.needed(LoggedFixMessage.TRANSACT_TIME, LoggedFixMessage.SENDING_TIME));
    Output.checkTime(timeNs);
    if (isRepeat(message, type, firm)) {
      out.leftOut.count("messages that repeat an earlier one");
      return;
    }
    switch (type) {
      case "D" -> enter(message, firm, timeNs, message.needed(CL_ORD_ID));
      case "F" -> cancel(message, firm, timeNs);
      case "G" -> amend(message, firm, timeNs);
      case "s" -> cross(message, firm, timeNs);
      case "R" -> requestQuotes(message, firm, timeNs);
      default -> report(message, firm, timeNs);
    }
  }

  private boolean isRepeat(LoggedFixMessage message, String type, String firm) {
    String id = message.text(CL_ORD_ID, ORDER_ID);
    String sequence = message.text(LoggedFixMessage.SEQ_NUM);
    String execution = message.text(LoggedFixMessage.EXEC_ID);
    boolean resent =
        message.text(LoggedFixMessage.POSS_DUP).equals("Y")
            || message.text(LoggedFixMessage.POSS_RESEND).equals("Y");
    String key =
        String.join("\1", type, firm, id, execution, message.text(LoggedFixMessage.EXEC_TYPE));
    boolean again = seen.put(key, true) != null;
    boolean copy =
        !sequence.isEmpty()
            && seen.put(
                    key + "\1" + sequence + "\1" + message.text(LoggedFixMessage.SENDING_TIME),
                    true)
                != null;
    return copy || (again && resent);
  }

  private void enter(LoggedFixMessage message, String firm, long timeNs, String clientId) {
    Symbols.Symbol symbol = out.symbols.of(message.symbol(), timeNs);
    OrderType type = message.type();
    boolean priced = type == OrderType.LIMIT || type == OrderType.STOP_LIMIT;
    long price = priced ? message.price(LoggedFixMessage.PRICE) : Prices.NONE;
    long quantity = message.quantity(ORDER_QTY);
    Side side = message.side();
    TimeInForce tif = message.tif();
    Map<Column, String> row = terms(message, symbol, quantity, price);
    row.put(Column.INSTRUMENT, symbol.name());
    row.put(Column.SIDE, EnumNames.of(side));
    row.put(Column.TYPE, EnumNames.of(type));
    row.put(Column.TIF, EnumNames.of(tif));
    row.put(Column.EXPIRES, tif == TimeInForce.GTD ? message.expires() : "");
    row.put(Column.TRADER, trader(message, firm));
    row.put(Column.ACCOUNT, Spreadsheet.text(message.text(ACCOUNT)));
    FixBooks.Sent order = books.open(firm, clientId, symbol, side, type, tif);
    books.enter(order, timeNs, quantity, price, row);
  }

  private Map<Column, String> terms(
      LoggedFixMessage message, Symbols.Symbol symbol, long quantity, long price) {
    long stop = message.price(LoggedFixMessage.STOP_PX);
    long display =
        message.quantity(
            LoggedFixMessage.MAX_FLOOR, LoggedFixMessage.DISPLAY_QTY, LoggedFixMessage.MAX_SHOW);
    Map<Column, String> row = out.terms(symbol, quantity, price);
    if (stop != Prices.NONE
        && (message.type().isStop() || message.text(LoggedFixMessage.ORD_TYPE).isEmpty())) {
      out.products.note(symbol, stop, 0);
      row.put(Column.STOP_PRICE, Prices.format(stop, 0));
    }
    row.put(Column.DISPLAY, display > 0 ? Long.toString(display) : "");
    return row;
  }

  private static String trader(LoggedFixMessage message, String firm) {
    boolean report = message.text(LoggedFixMessage.MSG_TYPE).equals("8");
    String person =
        message.text(report ? LoggedFixMessage.TARGET_SUB : LoggedFixMessage.SENDER_SUB);
    return Spreadsheet.text(person.isEmpty() ? firm : person);
  }

  private FixBooks.@Nullable Sent named(LoggedFixMessage message, String firm) {
    FixBooks.Sent order = books.find(firm, message.text(ORIG_CL_ORD_ID, CL_ORD_ID));
    return order == null ? books.find("\1", message.text(ORDER_ID)) : order;
  }

  private void cancel(LoggedFixMessage message, String firm, long timeNs) {
    FixBooks.Sent order = named(message, firm);
    if (order == null) {
      out.leftOut.count("cancels and replacements of orders that the log never entered");
    } else {
      books.name(order, firm, message.text(CL_ORD_ID));
      books.cancel(order, timeNs);
    }
  }

  private void amend(LoggedFixMessage message, String firm, long timeNs) {
    FixBooks.Sent order = named(message, firm);
    if (order == null) {
      out.leftOut.count("cancels and replacements of orders that the log never entered");
      return;
    }
    long total = message.quantity(ORDER_QTY);
    long price = order.type == OrderType.STOP ? Prices.NONE : message.price(LoggedFixMessage.PRICE);
    Map<Column, String> row = terms(message, order.symbol, total, price);
    row.put(Column.QUANTITY_IS_TOTAL, total == Prices.NONE ? "" : "true");
    books.name(order, firm, message.text(CL_ORD_ID));
    books.amend(order, timeNs, total, price, row);
  }

  private void cross(LoggedFixMessage message, String firm, long timeNs) {
    List<LoggedFixMessage> sides = message.sides();
    if (sides.size() != 2 || sides.get(0).side() == sides.get(1).side()) {
      throw new BadValue("syntax", "a cross needs one buy and one sell", "");
    }
    int buyAt = sides.get(0).side() == Side.BUY ? 0 : 1;
    Symbols.Symbol symbol = out.symbols.of(message.symbol(), timeNs);
    String id = message.needed(LoggedFixMessage.CROSS_ID, CL_ORD_ID);
    Map<Column, String> row =
        out.terms(symbol, message.quantity(ORDER_QTY), message.price(LoggedFixMessage.PRICE));
    row.put(Column.INSTRUMENT, symbol.name());
    row.put(Column.TRADER, trader(message, firm));
    row.put(Column.ACCOUNT, Spreadsheet.text(sides.get(buyAt).text(ACCOUNT)));
    row.put(Column.CONTRA_ACCOUNT, Spreadsheet.text(sides.get(1 - buyAt).text(ACCOUNT)));
    for (LoggedFixMessage side : sides) {
      books.crossSide(id, firm, side.text(CL_ORD_ID), symbol, side.side());
    }
    books.other(Action.CROSS, id, timeNs, row);
  }

  private void requestQuotes(LoggedFixMessage message, String firm, long timeNs) {
    Symbols.Symbol symbol = out.symbols.of(message.symbol(), timeNs);
    Map<Column, String> row = out.terms(symbol, message.quantity(ORDER_QTY), Prices.NONE);
    row.put(Column.INSTRUMENT, symbol.name());
    row.put(Column.TRADER, trader(message, firm));
    books.other(Action.RFQ, "", timeNs, row);
  }

  private void report(LoggedFixMessage message, String firm, long timeNs) {
    String clientId = message.text(CL_ORD_ID);
    boolean requested = books.find(firm, clientId) != null;
    String kind = message.text(LoggedFixMessage.EXEC_TYPE, LoggedFixMessage.ORD_STATUS);
    FixBooks.Sent order = requested ? books.find(firm, clientId) : named(message, firm);
    boolean fill = Set.of("F", "1", "2").contains(kind);
    if (order == null && (kind.equals("0") || (fill && isFirstFill(message)))) {
      clientId = message.needed(CL_ORD_ID, ORDER_ID);
      enter(message, firm, timeNs, clientId);
      order = books.find(firm, clientId);
      out.inferred.count("requests, from their execution reports");
    } else if (order != null && kind.equals("5") && !requested) {
      amend(message, firm, timeNs);
      out.inferred.count("requests, from their execution reports");
    }
    if (order != null) {
      books.name(order, "\1", message.text(ORDER_ID));
    }
    if (fill) {
      message.needed(LoggedFixMessage.LAST_PX);
      message.needed(LoggedFixMessage.LAST_QTY);
      books.filled(
          new FixBooks.Report(
              order,
              message.needed(CL_ORD_ID, ORDER_ID),
              timeNs,
              message.price(LoggedFixMessage.LAST_PX),
              message.quantity(LoggedFixMessage.LAST_QTY)));
    } else if (order != null && Set.of("3", "4", "C").contains(kind)) {
      books.ended(order, timeNs);
    } else if (kind.equals("8")) {
      out.leftOut.count("refusals by the exchange; the replay's rules decide afresh");
    } else if (Set.of("G", "H").contains(kind)) {
      out.leftOut.count("corrections and cancellations of trades");
    }
  }

  /** An order that trades on arrival may have no report before its fill. */
  private static boolean isFirstFill(LoggedFixMessage message) {
    return !message.text(LoggedFixMessage.ORD_TYPE).isEmpty()
        && message.quantity(ORDER_QTY) > 0
        && message.quantity(LoggedFixMessage.CUM_QTY)
            == message.quantity(LoggedFixMessage.LAST_QTY);
  }

  void finish() {
    books.settle();
  }
}
