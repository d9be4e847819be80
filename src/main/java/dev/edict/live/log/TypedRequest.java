package dev.edict.live.log;

import dev.edict.live.log.sbe.LoggedRequestDecoder;
import dev.edict.live.log.sbe.LoggedRequestEncoder;
import dev.edict.live.log.sbe.MessageHeaderDecoder;
import dev.edict.live.log.sbe.MessageHeaderEncoder;
import dev.edict.live.log.sbe.WrittenPriceDecoder;
import dev.edict.live.log.sbe.WrittenPriceEncoder;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A trader's request as a typed message of the log. A cell that its field could not give back
 * letter for letter, like one that a pack declares, goes in the group {@code others}.
 */
final class TypedRequest {
  private static final long ABSENT = Long.MIN_VALUE;
  private static final int MOST_DIGITS = 18;

  /** Each word's place here is its code in the log, so words are only ever added at the end. */
  private static final List<String> ACTIONS =
      List.of("new", "amend", "cancel", "cross", "rfq", "anchor", "settle", "phase");

  private static final List<String> SIDES = List.of("buy", "sell");
  private static final List<String> TYPES = List.of("limit", "market", "stop-limit", "stop");
  private static final List<String> TIFS = List.of("day", "gtc", "gtd", "ioc", "fok");
  private static final List<String> VERSIONS = List.of("FIX.4.2", "FIX.4.4");
  private static final List<String> MESSAGES = List.of("D", "F", "G", "s", "R");

  private final Map<String, String> cells;

  private TypedRequest(Map<String, String> cells) {
    this.cells = cells;
  }

  static boolean fits(Command command) {
    return (command.kind() == Command.Kind.REQUEST || command.kind() == Command.Kind.FIX_REQUEST)
        && command.content().isEmpty();
  }

  /** Returns the length. */
  static int encode(Envelope envelope, MutableDirectBuffer buffer) {
    Command command = envelope.command();
    TypedRequest left = new TypedRequest(new LinkedHashMap<>(command.fields()));
    LoggedRequestEncoder out =
        new LoggedRequestEncoder().wrapAndApplyHeader(buffer, 0, new MessageHeaderEncoder());
    out.gateway(envelope.gateway())
        .sequence(envelope.sequence())
        .connection(left.takeNumber("connection"))
        .nextIn(left.takeNumber("next_in"))
        .quantity(left.takeNumber("quantity"))
        .display(left.takeNumber("display"))
        .overFix((short) (command.kind() == Command.Kind.FIX_REQUEST ? 1 : 0))
        .fixVersion(left.takeWord("version", VERSIONS))
        .fixMessage(left.takeWord("msg", MESSAGES))
        .action(left.takeWord("action", ACTIONS))
        .side(left.takeWord("side", SIDES))
        .orderType(left.takeWord("type", TYPES))
        .tif(left.takeWord("tif", TIFS));
    left.takePrice("price", out.price());
    left.takePrice("stop_price", out.stopPrice());
    String id = left.takeText("id");
    String clOrdId = left.takeText("cl_ord_id");
    String origClOrdId = left.takeText("orig_cl_ord_id");
    String instrument = left.takeText("instrument");
    String trader = left.takeText("trader");
    String account = left.takeText("account");
    LoggedRequestEncoder.OthersEncoder others = out.othersCount(left.cells.size());
    left.cells.forEach((name, value) -> others.next().name(name).value(value));
    out.actor(command.actor())
        .id(id)
        .clOrdId(clOrdId)
        .origClOrdId(origClOrdId)
        .instrument(instrument)
        .trader(trader)
        .account(account);
    return out.limit();
  }

  static Envelope decode(DirectBuffer buffer) {
    LoggedRequestDecoder in =
        new LoggedRequestDecoder().wrapAndApplyHeader(buffer, 0, new MessageHeaderDecoder());
    TypedRequest read = new TypedRequest(new LinkedHashMap<>());
    read.putNumber("connection", in.connection());
    read.putNumber("next_in", in.nextIn());
    read.putNumber("quantity", in.quantity());
    read.putNumber("display", in.display());
    read.putWord("version", VERSIONS, in.fixVersion());
    read.putWord("msg", MESSAGES, in.fixMessage());
    read.putWord("action", ACTIONS, in.action());
    read.putWord("side", SIDES, in.side());
    read.putWord("type", TYPES, in.orderType());
    read.putWord("tif", TIFS, in.tif());
    read.putPrice("price", in.price());
    read.putPrice("stop_price", in.stopPrice());
    for (LoggedRequestDecoder.OthersDecoder other : in.others()) {
      read.cells.put(other.name(), other.value());
    }
    String actor = in.actor();
    read.putText("id", in.id());
    read.putText("cl_ord_id", in.clOrdId());
    read.putText("orig_cl_ord_id", in.origClOrdId());
    read.putText("instrument", in.instrument());
    read.putText("trader", in.trader());
    read.putText("account", in.account());
    Command.Kind kind = in.overFix() == 1 ? Command.Kind.FIX_REQUEST : Command.Kind.REQUEST;
    return new Envelope(in.gateway(), in.sequence(), new Command(kind, actor, read.cells, ""));
  }

  private String takeText(String name) {
    String text = cells.getOrDefault(name, "");
    if (!text.isEmpty()) {
      cells.remove(name);
    }
    return text;
  }

  private short takeWord(String name, List<String> words) {
    int code = words.indexOf(cells.getOrDefault(name, "")) + 1;
    if (code > 0) {
      cells.remove(name);
    }
    return (short) code;
  }

  private long takeNumber(String name) {
    BigDecimal number = plain(cells.getOrDefault(name, ""));
    if (number == null || number.scale() > 0) {
      return ABSENT;
    }
    cells.remove(name);
    return number.longValue();
  }

  private void takePrice(String name, WrittenPriceEncoder out) {
    BigDecimal price = plain(cells.getOrDefault(name, ""));
    if (price == null) {
      out.digits(ABSENT).decimals((short) 0);
    } else {
      cells.remove(name);
      out.digits(price.unscaledValue().longValue()).decimals((short) price.scale());
    }
  }

  /** Null unless the text is just how the number would be written. */
  private static @Nullable BigDecimal plain(String text) {
    boolean digits = !text.isEmpty() && text.length() <= MOST_DIGITS;
    for (int i = 0; digits && i < text.length(); i++) {
      char c = text.charAt(i);
      digits = (c >= '0' && c <= '9') || c == '.' || c == '-';
    }
    try {
      BigDecimal number = digits ? new BigDecimal(text) : null;
      return number != null && number.toPlainString().equals(text) ? number : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private void putText(String name, String text) {
    if (!text.isEmpty()) {
      cells.put(name, text);
    }
  }

  private void putWord(String name, List<String> words, int code) {
    if (code > 0) {
      cells.put(name, words.get(code - 1));
    }
  }

  private void putNumber(String name, long number) {
    if (number != ABSENT) {
      cells.put(name, Long.toString(number));
    }
  }

  private void putPrice(String name, WrittenPriceDecoder in) {
    if (in.digits() != ABSENT) {
      cells.put(name, BigDecimal.valueOf(in.digits(), in.decimals()).toPlainString());
    }
  }
}
