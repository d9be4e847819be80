package dev.edict.tools.importer;

import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.input.BadValue;
import dev.edict.input.Scalars;
import dev.edict.input.Spelling;
import dev.edict.tools.files.Times;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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
  static final int EXEC_REF_ID = 19;
  static final int EXEC_TRANS_TYPE = 20;
  static final int SECURITY_ID_SOURCE = 22;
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
  static final int REF_SEQ_NUM = 45;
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
  static final int ORD_REJ_REASON = 103;
  static final int SECURITY_DESC = 107;
  static final int MAX_FLOOR = 111;
  static final int EXPIRE_TIME = 126;
  static final int QUOTE_REQ_ID = 131;
  static final int EXEC_TYPE = 150;
  static final int LEAVES_QTY = 151;
  static final int MATURITY = 200;
  static final int PUT_OR_CALL = 201;
  static final int STRIKE = 202;
  static final int MAX_SHOW = 210;
  static final int BUSINESS_REJECT_REF_ID = 379;
  static final int EXPIRE_DATE = 432;
  static final int MULTI_LEG_REPORTING_TYPE = 442;
  static final int MATURITY_DATE = 541;
  static final int CROSS_ID = 548;
  static final int LEG_SYMBOL = 600;
  static final int LEG_MATURITY = 610;
  static final int TRD_MATCH_ID = 880;
  static final int DISPLAY_QTY = 1138;

  private static final Set<String> ANSWERS = Set.of("8", "9", "3", "j", "AG");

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

  /** Whether it has any of these tags. */
  boolean has(int... numbers) {
    return !text(numbers).isEmpty();
  }

  /** Whether the venue sent it. */
  boolean isAnswer() {
    return ANSWERS.contains(text(MSG_TYPE));
  }

  /** The firm that sent a request, or that an answer is for. */
  String firm() {
    return text(isAnswer() ? TARGET : SENDER);
  }

  String trader() {
    return isAnswer() ? text(TARGET_SUB, TARGET) : text(SENDER_SUB, SENDER);
  }

  boolean namesInstrument() {
    return has(SYMBOL, SECURITY_ID, SECURITY_DESC, LEG_SYMBOL);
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

  /** A type that the venue lacks is read as the market or limit order that it is a form of. */
  OrderType type(OrderType otherwise) {
    return switch (text(ORD_TYPE)) {
      case "" -> otherwise;
      case "1", "5", "A", "C", "K" -> OrderType.MARKET;
      case "2", "7", "B", "D", "F" -> OrderType.LIMIT;
      case "3" -> OrderType.STOP;
      case "4" -> OrderType.STOP_LIMIT;
      default ->
          throw BadValue.not("an order type that is a market, limit or stop", text(ORD_TYPE), "");
    };
  }

  /** One that is good for a part of the day is a day order, which the venue's report then ends. */
  TimeInForce tif(TimeInForce otherwise) {
    return switch (text(TIME_IN_FORCE)) {
      case "" ->
          otherwise == TimeInForce.DAY && has(EXPIRE_TIME) && !isAnswer()
              ? TimeInForce.GTD
              : otherwise;
      case "0", "2", "5", "7", "8", "9", "B" -> TimeInForce.DAY;
      case "1" -> TimeInForce.GTC;
      case "3" -> TimeInForce.IOC;
      case "4" -> TimeInForce.FOK;
      case "6", "A" -> TimeInForce.GTD;
      default -> throw BadValue.not("a time in force", text(TIME_IN_FORCE), "");
    };
  }

  /** Firms write a far year for "never". */
  long expireNs() {
    if (expireYear(text(EXPIRE_TIME)) >= Output.END_YEAR) {
      return LoggedTerms.NEVER;
    }
    long timeNs = new Times(ZoneOffset.UTC).parse(text(EXPIRE_TIME));
    Output.checkTime(timeNs);
    return timeNs;
  }

  /** Null for "never". */
  @Nullable LocalDate expireDate() {
    String text = text(EXPIRE_DATE, EXPIRE_TIME);
    LocalDate date = Scalars.date(text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d).*", "$1-$2-$3"));
    if (date.isBefore(LocalDate.EPOCH)) {
      throw BadValue.not("a date from 1970 on", text, "");
    }
    return date.getYear() >= Output.END_YEAR ? null : date;
  }

  private static int expireYear(String text) {
    return text.matches("\\d{4}.*") ? Integer.parseInt(text.substring(0, 4)) : 0;
  }

  /** The entries of a repeating group that starts with this tag, each as a message of its own. */
  List<LoggedFixMessage> groups(int first) {
    List<LoggedFixMessage> groups = new ArrayList<>();
    for (Tag tag : tags) {
      if (tag.number() == first) {
        groups.add(new LoggedFixMessage(new ArrayList<>()));
      }
      if (!groups.isEmpty()) {
        groups.get(groups.size() - 1).tags().add(tag);
      }
    }
    return groups;
  }
}
