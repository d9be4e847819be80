package dev.edict.tools.importer;

import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.input.BadValue;
import dev.edict.input.Scalars;
import dev.edict.input.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** One FIX message, as a log shows it. Tags are kept in order, since groups repeat them. */
record LoggedFixMessage(List<Tag> tags) {
  /** A field. */
  record Tag(int number, String value) {}

  static final int ACCOUNT = 1;
  static final int BODY_LENGTH = 9;
  static final int CHECKSUM = 10;
  static final int CL_ORD_ID = 11;
  static final int CUM_QTY = 14;
  static final int EXEC_ID = 17;
  static final int LAST_PX = 31;
  static final int LAST_QTY = 32;
  static final int SEQ_NUM = 34;
  static final int MSG_TYPE = 35;
  static final int ORDER_ID = 37;
  static final int ORDER_QTY = 38;
  static final int ORD_STATUS = 39;
  static final int ORD_TYPE = 40;
  static final int ORIG_CL_ORD_ID = 41;
  static final int POSS_DUP = 43;
  static final int PRICE = 44;
  static final int SECURITY_ID = 48;
  static final int SENDER = 49;
  static final int SENDER_SUB = 50;
  static final int SENDING_TIME = 52;
  static final int SIDE = 54;
  static final int SYMBOL = 55;
  static final int TARGET = 56;
  static final int TARGET_SUB = 57;
  static final int TIME_IN_FORCE = 59;
  static final int TRANSACT_TIME = 60;
  static final int POSS_RESEND = 97;
  static final int STOP_PX = 99;
  static final int MAX_FLOOR = 111;
  static final int EXPIRE_TIME = 126;
  static final int EXEC_TYPE = 150;
  static final int MATURITY = 200;
  static final int PUT_OR_CALL = 201;
  static final int STRIKE = 202;
  static final int MAX_SHOW = 210;
  static final int EXPIRE_DATE = 432;
  static final int CROSS_ID = 548;
  static final int DISPLAY_QTY = 1138;

  /** A value that is longer would not fit a cell of the order file once it is made safe. */
  private static final int LONGEST_VALUE = 128;

  /** Splits a message that starts at its first tag. Whatever follows the checksum is the log's. */
  static LoggedFixMessage parse(String text, String delimiter) {
    List<Tag> tags = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = text.indexOf(delimiter, start);
      end = end < 0 ? text.length() : end;
      int at = start;
      int number = 0;
      while (at < end && at - start < 6 && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
        number = number * 10 + text.charAt(at++) - '0';
      }
      if (at > start && at < end && text.charAt(at) == '=') {
        tags.add(new Tag(number, Spelling.strip(text.substring(at + 1, end))));
        if (number == CHECKSUM) {
          break;
        }
      }
      start = end + delimiter.length();
    }
    return new LoggedFixMessage(tags);
  }

  /** The value of the first of these tags that the message has; empty if it has none. */
  String text(int... numbers) {
    for (int number : numbers) {
      for (Tag tag : tags) {
        if (tag.number() == number && tag.value().length() > LONGEST_VALUE) {
          throw new BadValue(
              "too-large",
              "tag " + number + " is longer than the limit of " + LONGEST_VALUE + " characters",
              "");
        } else if (tag.number() == number && !tag.value().isEmpty()) {
          return tag.value();
        }
      }
    }
    return "";
  }

  String needed(int... numbers) {
    String text = text(numbers);
    if (text.isEmpty()) {
      throw new BadValue("missing-value", "the message needs tag " + numbers[0], "");
    }
    return text;
  }

  /** {@link Prices#NONE} if it is absent. */
  long price(int number) {
    return text(number).isEmpty() ? Prices.NONE : Scalars.price(text(number));
  }

  /** {@link Prices#NONE} if it is absent. */
  long quantity(int... numbers) {
    String text = text(numbers);
    if (text.isEmpty()) {
      return Prices.NONE;
    } else if (!text.matches("\\d{1,11}(\\.0*)?")) {
      throw BadValue.not("a whole quantity of up to 11 digits", text, "");
    }
    return new BigDecimal(text).longValue();
  }

  Side side() {
    return switch (needed(SIDE)) {
      case "1", "3" -> Side.BUY;
      case "2", "4", "5", "6" -> Side.SELL;
      default -> throw BadValue.not("a side that buys or sells", text(SIDE), "");
    };
  }

  OrderType type() {
    return switch (text(ORD_TYPE)) {
      case "1" -> OrderType.MARKET;
      case "", "2" -> OrderType.LIMIT;
      case "3" -> OrderType.STOP;
      case "4" -> OrderType.STOP_LIMIT;
      default -> throw BadValue.not("an order type from 1 to 4", text(ORD_TYPE), "");
    };
  }

  TimeInForce tif() {
    return switch (text(TIME_IN_FORCE)) {
      case "", "0" -> TimeInForce.DAY;
      case "1" -> TimeInForce.GTC;
      case "3" -> TimeInForce.IOC;
      case "4" -> TimeInForce.FOK;
      case "6" -> TimeInForce.GTD;
      default -> throw BadValue.not("a time in force of 0, 1, 3, 4 or 6", text(TIME_IN_FORCE), "");
    };
  }

  /** The last date of a GTD order, as YYYY-MM-DD; empty if there is none. */
  String expires() {
    String text = text(EXPIRE_DATE, EXPIRE_TIME);
    return text.isEmpty()
        ? ""
        : Scalars.date(text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d).*", "$1-$2-$3")).toString();
  }

  /** The symbol, with the month and the strike joined on where they have tags of their own. */
  String symbol() {
    String symbol = needed(SYMBOL, SECURITY_ID);
    String maturity = text(MATURITY);
    if (maturity.matches("\\d{4}(0[1-9]|1[0-2]).*")
        && !symbol.matches(".+[A-Z]\\d\\d?([ CP-].*)?")) {
      symbol +=
          Symbols.month(
              Integer.parseInt(maturity.substring(0, 4)),
              Integer.parseInt(maturity.substring(4, 6)));
      if (!text(STRIKE).isEmpty()) {
        symbol += (needed(PUT_OR_CALL).equals("0") ? "P" : "C") + text(STRIKE);
      }
    }
    return symbol;
  }

  /** The sides of a cross, each as a message of its own. */
  List<LoggedFixMessage> sides() {
    List<LoggedFixMessage> sides = new ArrayList<>();
    for (Tag tag : tags) {
      if (tag.number() == SIDE) {
        sides.add(new LoggedFixMessage(new ArrayList<>()));
      }
      if (!sides.isEmpty()) {
        sides.get(sides.size() - 1).tags().add(tag);
      }
    }
    return sides;
  }
}
