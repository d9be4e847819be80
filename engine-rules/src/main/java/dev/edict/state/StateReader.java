package dev.edict.state;

import static java.util.Objects.requireNonNullElse;

import dev.edict.conduct.Conduct;
import dev.edict.conduct.Entered;
import dev.edict.conduct.RaisedPair;
import dev.edict.conduct.RecentEntries;
import dev.edict.conduct.Window;
import dev.edict.conduct.WindowSide;
import dev.edict.core.Action;
import dev.edict.core.Arrangement;
import dev.edict.core.Channel;
import dev.edict.core.EnumNames;
import dev.edict.core.Fields;
import dev.edict.core.OrderType;
import dev.edict.core.Phase;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.SelfTradeLevel;
import dev.edict.core.Side;
import dev.edict.core.Standing;
import dev.edict.core.TimeInForce;
import dev.edict.core.Trader;
import dev.edict.core.book.Order;
import dev.edict.core.snapshots.Saved;
import dev.edict.drl.InstrumentKind;
import dev.edict.drl.facts.Facts;
import dev.edict.policy.Instrument;
import dev.edict.policy.NoRulesException;
import dev.edict.register.Register;
import dev.edict.register.TradeHistory;
import dev.edict.register.TradeRecord;
import dev.edict.state.sbe.AlikeDecoder;
import dev.edict.state.sbe.CountersDecoder;
import dev.edict.state.sbe.EndDecoder;
import dev.edict.state.sbe.EnteredDecoder;
import dev.edict.state.sbe.FieldDecoder;
import dev.edict.state.sbe.ForgottenDecoder;
import dev.edict.state.sbe.HistoryDecoder;
import dev.edict.state.sbe.HoldDecoder;
import dev.edict.state.sbe.ItemDecoder;
import dev.edict.state.sbe.MarketDecoder;
import dev.edict.state.sbe.MessageHeaderDecoder;
import dev.edict.state.sbe.OrderDecoder;
import dev.edict.state.sbe.PartyDecoder;
import dev.edict.state.sbe.RaisedDecoder;
import dev.edict.state.sbe.RecalledDecoder;
import dev.edict.state.sbe.RequestDecoder;
import dev.edict.state.sbe.RulingDecoder;
import dev.edict.state.sbe.TimerDecoder;
import dev.edict.state.sbe.TradeDecoder;
import dev.edict.state.sbe.TraderDecoder;
import dev.edict.state.sbe.WindowDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.sbe.MessageDecoderFlyweight;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a {@link StateWriter} wrote into a new engine, conduct and register, and not a byte
 * further.
 */
public final class StateReader {
  private static final int LONGEST_MESSAGE = 1 << 24;

  private final InputStream in;
  private final Saved.Sink engine;
  private final Conduct conduct;
  private final Register register;
  private final UnsafeBuffer buffer = new UnsafeBuffer(new byte[0]);
  private final MessageHeaderDecoder header = new MessageHeaderDecoder();
  private final CRC32C checksum = new CRC32C();
  private final List<Trader> traders = new ArrayList<>();
  private final Deque<WindowSide> parties = new ArrayDeque<>();
  private final AlikeOrders.Reader alike = new AlikeOrders.Reader();
  private Request request = new Request();
  private @Nullable Ruling ruling;
  private long lastEvent;
  private Consumer<TradeRecord> nextTrade;
  private Fields fields = Fields.NONE;
  private Fields companyFields = Fields.NONE;

  public StateReader(InputStream in, Saved.Sink engine, Conduct conduct, Register register) {
    this.in = in;
    this.engine = engine;
    this.conduct = conduct;
    this.register = register;
    nextTrade = register::restore;
  }

  /**
   * Returns the number of the last event. After a {@link DamagedStateException}, what was filled
   * must be thrown away.
   */
  public long read() throws IOException {
    try {
      while (next() != EndDecoder.TEMPLATE_ID) {
        apply(header.templateId());
      }
      engine.end();
      return lastEvent;
    } catch (IllegalArgumentException | NoRulesException e) {
      throw new DamagedStateException(
          requireNonNullElse(e.getMessage(), "a message is malformed"), e);
    }
  }

  private int next() throws IOException {
    take(2 * Integer.BYTES);
    int length = buffer.getInt(0, ByteOrder.LITTLE_ENDIAN);
    int expected = buffer.getInt(Integer.BYTES, ByteOrder.LITTLE_ENDIAN);
    if (length < MessageHeaderDecoder.ENCODED_LENGTH || length > LONGEST_MESSAGE) {
      throw new DamagedStateException("a message has an impossible length", null);
    }
    checksum.update(take(length));
    if ((int) checksum.getValue() != expected
        || header.wrap(buffer, 0).schemaId() != MessageHeaderDecoder.SCHEMA_ID) {
      throw new DamagedStateException("a checksum is wrong", null);
    }
    if (header.version() > MessageHeaderDecoder.SCHEMA_VERSION) {
      throw new DamagedStateException(
          "its format is version "
              + header.version()
              + ", and this program reads up to "
              + MessageHeaderDecoder.SCHEMA_VERSION,
          null);
    }
    return header.templateId();
  }

  private byte[] take(int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new DamagedStateException("it is cut short", null);
    }
    buffer.wrap(bytes);
    return bytes;
  }

  private <M extends MessageDecoderFlyweight> M open(M message) {
    message.wrap(
        buffer, MessageHeaderDecoder.ENCODED_LENGTH, header.blockLength(), header.version());
    return message;
  }

  // Texts must be read in the schema's order, which here is always the order of evaluation.
  private void apply(int template) {
    switch (template) {
      case CountersDecoder.TEMPLATE_ID -> counters(open(new CountersDecoder()));
      case MarketDecoder.TEMPLATE_ID -> {
        MarketDecoder m = open(new MarketDecoder());
        engine.market(
            new Saved.Market(
                m.instrument(), word(Phase.class, m.phase()), m.anchor(), m.settlement()));
      }
      case HoldDecoder.TEMPLATE_ID -> {
        HoldDecoder m = open(new HoldDecoder());
        engine.hold(
            new Saved.Hold(word(Side.class, m.side()), m.endsNs(), m.lastDueNs(), takeRuling()));
      }
      case RulingDecoder.TEMPLATE_ID -> ruling(open(new RulingDecoder()));
      case TraderDecoder.TEMPLATE_ID -> trader(open(new TraderDecoder()));
      case RequestDecoder.TEMPLATE_ID -> request(open(new RequestDecoder()));
      case OrderDecoder.TEMPLATE_ID -> {
        OrderDecoder m = open(new OrderDecoder());
        boolean old = header.version() < OrderDecoder.acceptedNsSinceVersion();
        engine.order(
            alike.note(
                new Saved.Live(
                    request,
                    word(Order.State.class, m.state()),
                    m.entry(),
                    m.filled(),
                    m.shown(),
                    m.place(),
                    m.placedNs(),
                    m.sliceNs(),
                    m.laterSlice() != 0,
                    old ? request.timeNs : m.acceptedNs(),
                    old ? Long.MIN_VALUE : m.delayedUntilNs())));
      }
      case AlikeDecoder.TEMPLATE_ID -> alike.unpack(open(new AlikeDecoder()), engine::order);
      case TimerDecoder.TEMPLATE_ID -> {
        TimerDecoder m = open(new TimerDecoder());
        engine.timer(
            new Saved.Timer(
                request,
                m.requestNumber(),
                m.dueNs(),
                m.entry(),
                m.place(),
                m.takes() == 1,
                takeRuling()));
      }
      case ItemDecoder.TEMPLATE_ID -> item(open(new ItemDecoder()));
      case FieldDecoder.TEMPLATE_ID -> {
        FieldDecoder m = open(new FieldDecoder());
        if (m.ofCompany() != 0) {
          companyFields = companyFields.with(m.name(), m.text());
        } else {
          fields = fields.with(m.name(), m.text());
        }
      }
      case PartyDecoder.TEMPLATE_ID -> {
        PartyDecoder m = open(new PartyDecoder());
        parties.add(
            new WindowSide(
                m.side(),
                m.trader(),
                m.company(),
                m.account(),
                m.owner(),
                m.customerOf(),
                m.consent() != 0));
      }
      case WindowDecoder.TEMPLATE_ID -> {
        WindowDecoder m = open(new WindowDecoder());
        boolean old = header.version() < WindowDecoder.agreedNsSinceVersion();
        conduct.restore(
            new Window(
                m.entry(),
                m.id(),
                m.symbol(),
                new Instrument(
                    m.product(), m.productGroup(), word(InstrumentKind.class, m.kind()), m.month()),
                m.submittedNs(),
                old ? Long.MAX_VALUE : m.agreedNs(),
                old ? Window.PENDING : m.endedNs(),
                old ? Long.MIN_VALUE : m.heldUntilNs(),
                parties.remove(),
                parties.remove()));
      }
      case EnteredDecoder.TEMPLATE_ID -> entered(open(new EnteredDecoder()));
      case RaisedDecoder.TEMPLATE_ID -> {
        RaisedDecoder m = open(new RaisedDecoder());
        conduct.restore(new RaisedPair(m.earlier(), m.later(), m.reason()));
      }
      case ForgottenDecoder.TEMPLATE_ID ->
          register.restoreForgotten(open(new ForgottenDecoder()).lastTrade());
      case RecalledDecoder.TEMPLATE_ID -> {
        RecalledDecoder m = open(new RecalledDecoder());
        long id = m.tradeId();
        long onDay = m.onDay();
        nextTrade = trade -> register.restore(id, new Register.Recalled(trade, onDay));
      }
      case TradeDecoder.TEMPLATE_ID -> {
        TradeDecoder m = open(new TradeDecoder());
        Consumer<TradeRecord> taker = nextTrade;
        nextTrade = register::restore;
        taker.accept(
            new TradeRecord(
                m.tradeDay(),
                m.instrument(),
                m.price(),
                m.quantity(),
                m.anchor(),
                m.errorRange(),
                m.buyTrader(),
                m.sellTrader(),
                m.buyMember(),
                m.sellMember()));
      }
      case HistoryDecoder.TEMPLATE_ID -> history(open(new HistoryDecoder()));
      default -> throw new IllegalArgumentException("a message is of no known kind");
    }
  }

  private void counters(CountersDecoder m) {
    lastEvent = m.lastEvent();
    register.restoreCorrections(m.lastCorrection());
    engine.counters(
        new Saved.Counters(
            m.timeNs(), m.requests(), m.tradeDay(), m.turnNs(), m.lastPlace(), m.lastTrade()));
  }

  private void ruling(RulingDecoder m) {
    Map<String, String> read = new LinkedHashMap<>();
    m.values().forEach(value -> read.put(value.parameter(), value.setting()));
    ruling =
        new Ruling(
            m.rule(),
            m.cite(),
            LocalDate.ofEpochDay(m.sinceDay()),
            Collections.unmodifiableMap(read));
  }

  private @Nullable Ruling takeRuling() {
    Ruling taken = ruling;
    ruling = null;
    return taken;
  }

  private void item(ItemDecoder m) {
    List<Long> numbers = new ArrayList<>();
    m.numbers().forEach(one -> numbers.add(one.number()));
    List<String> texts = new ArrayList<>();
    m.texts().forEach(one -> texts.add(one.text()));
    engine.item(new Saved.Item(m.kind(), texts, numbers, takeRuling()));
  }

  private void trader(TraderDecoder m) {
    traders.add(
        new Trader(
            m.name(),
            m.company(),
            m.parent(),
            m.groupId(),
            new Standing(
                m.proprietary() != 0,
                m.directAccess() != 0,
                m.algorithmic() != 0,
                EnumNames.parse(SelfTradeLevel.class, m.level()),
                EnumNames.parse(SelfTradeAction.class, m.action())),
            fields,
            companyFields));
    fields = Fields.NONE;
    companyFields = Fields.NONE;
  }

  private void request(RequestDecoder m) {
    request = new Request();
    request.timeNs = m.timeNs();
    request.fields = fields;
    fields = Fields.NONE;
    request.expiresDay = m.expiresDay();
    request.quantity = m.quantity();
    request.price = m.price();
    request.stopPrice = m.stopPrice();
    request.display = m.display();
    request.trader = traders.get(m.trader());
    request.contraTrader = traders.get(m.contraTrader());
    request.quantityIsTotal = m.quantityIsTotal() != 0;
    request.confirmed = m.confirmed() != 0;
    request.action = word(Action.class, m.action());
    request.id(m.id());
    request.instrument = m.instrument();
    request.side = word(Side.class, m.side());
    request.type = word(OrderType.class, m.orderType());
    request.tif = word(TimeInForce.class, m.tif());
    request.channel = word(Channel.class, m.channel());
    request.account = m.account();
    request.group = m.groupId();
    request.contraAccount = m.contraAccount();
    if (m.arranged() != 0) {
      request.arrangement =
          new Arrangement(
              m.arrangement(), EnumNames.parse(Arrangement.Basis.class, m.basis()), m.agreedNs());
    }
  }

  private void entered(EnteredDecoder m) {
    Entered entered =
        new Entered(
            m.entry(),
            m.request(),
            m.arrivedNs(),
            m.quantity(),
            m.price(),
            m.decimals(),
            m.added(),
            m.repriced() != 0,
            word(Facts.Moment.class, m.moment()),
            word(Side.class, m.side()),
            m.id(),
            m.symbol(),
            m.trader(),
            m.account());
    conduct.recent().add(new RecentEntries.Kept(entered, m.untilNs()));
  }

  private void history(HistoryDecoder m) {
    TradeHistory history = new TradeHistory();
    history.adjustedPrice = m.adjustedPrice();
    history.alleged = m.alleged() != 0;
    history.cancelled = m.cancelled() != 0;
    members(history.offeredTo, m.buyOfferedTo(), m.sellOfferedTo());
    members(history.acceptedBy, m.buyAcceptedBy(), m.sellAcceptedBy());
    register.restore(m.tradeId(), history);
  }

  private static void members(Map<Side, String> bySide, String buy, String sell) {
    bySide.putAll(Map.of(Side.BUY, buy, Side.SELL, sell));
    bySide.values().removeIf(String::isEmpty);
  }

  private static <E extends Enum<E>> E word(Class<E> type, String word) {
    E value = EnumNames.parse(type, word);
    if (value == null) {
      throw new IllegalArgumentException("it holds the unknown word `" + word + "`");
    }
    return value;
  }
}
