package dev.edict.state;

import static java.util.Objects.requireNonNullElse;

import dev.edict.conduct.Conduct;
import dev.edict.conduct.Entered;
import dev.edict.conduct.RecentEntries;
import dev.edict.conduct.Window;
import dev.edict.conduct.WindowSide;
import dev.edict.core.Arrangement;
import dev.edict.core.EnumNames;
import dev.edict.core.Fields;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.Standing;
import dev.edict.core.Trader;
import dev.edict.core.engine.Engine;
import dev.edict.core.snapshots.Saved;
import dev.edict.policy.Instrument;
import dev.edict.register.Register;
import dev.edict.register.TradeHistory;
import dev.edict.register.TradeRecord;
import dev.edict.state.sbe.AlikeEncoder;
import dev.edict.state.sbe.CountersEncoder;
import dev.edict.state.sbe.EndEncoder;
import dev.edict.state.sbe.EnteredEncoder;
import dev.edict.state.sbe.FieldEncoder;
import dev.edict.state.sbe.ForgottenEncoder;
import dev.edict.state.sbe.HistoryEncoder;
import dev.edict.state.sbe.HoldEncoder;
import dev.edict.state.sbe.ItemEncoder;
import dev.edict.state.sbe.MarketEncoder;
import dev.edict.state.sbe.MessageHeaderEncoder;
import dev.edict.state.sbe.OrderEncoder;
import dev.edict.state.sbe.PartyEncoder;
import dev.edict.state.sbe.RaisedEncoder;
import dev.edict.state.sbe.RecalledEncoder;
import dev.edict.state.sbe.RequestEncoder;
import dev.edict.state.sbe.RulingEncoder;
import dev.edict.state.sbe.TimerEncoder;
import dev.edict.state.sbe.TradeEncoder;
import dev.edict.state.sbe.TraderEncoder;
import dev.edict.state.sbe.WindowEncoder;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.sbe.MessageEncoderFlyweight;
import org.jspecify.annotations.Nullable;

/**
 * Writes one venue's state. The same state always gives the same bytes. Throws {@link
 * UncheckedIOException}.
 */
public final class StateWriter implements Saved.Sink {
  private static final int HEADER_AT = 2 * Integer.BYTES;
  private static final int PACKED_AT_ONCE = 1 << 15;

  private final OutputStream out;
  private final long lastEvent;
  private final Conduct conduct;
  private final Register register;
  private final ExpandableArrayBuffer buffer = new ExpandableArrayBuffer();
  private final MessageHeaderEncoder header = new MessageHeaderEncoder();
  private final CRC32C checksum = new CRC32C();
  private final Map<List<Object>, Integer> traders = new HashMap<>();
  private final IdentityHashMap<Trader, Integer> metTraders = new IdentityHashMap<>();
  private final AlikeOrders.Writer alike = new AlikeOrders.Writer();

  /** Pass it to {@link Engine#save}; it adds the rest when the engine has finished. */
  public StateWriter(OutputStream out, long lastEvent, Conduct conduct, Register register) {
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.lastEvent = lastEvent;
    this.conduct = conduct;
    this.register = register;
  }

  @Override
  public void counters(Saved.Counters c) {
    emit(
        start(new CountersEncoder())
            .timeNs(c.timeNs())
            .requests(c.requests())
            .tradeDay(c.tradeDay())
            .turnNs(c.turnNs())
            .lastPlace(c.lastPlace())
            .lastTrade(c.lastTrade())
            .lastEvent(lastEvent)
            .lastCorrection(register.corrections()));
  }

  @Override
  public void market(Saved.Market market) {
    emit(
        start(new MarketEncoder())
            .anchor(market.anchor())
            .settlement(market.settlement())
            .instrument(market.instrument())
            .phase(word(market.phase())));
  }

  @Override
  public void hold(Saved.Hold hold) {
    ruling(hold.ruling());
    emit(
        start(new HoldEncoder())
            .endsNs(hold.endsNs())
            .lastDueNs(hold.lastDueNs())
            .side(word(hold.side())));
  }

  @Override
  public void order(Saved.Live order) {
    if (alike.add(order, number(order.terms().trader))) {
      if (alike.length() > PACKED_AT_ONCE) {
        flushAlike();
      }
      return;
    }
    request(order.terms());
    emit(
        start(new OrderEncoder())
            .entry(order.entry())
            .filled(order.filled())
            .shown(order.shown())
            .place(order.place())
            .placedNs(order.placedNs())
            .sliceNs(order.sliceNs())
            .laterSlice(bit(order.laterSlice()))
            .acceptedNs(order.acceptedNs())
            .delayedUntilNs(order.delayedUntilNs())
            .state(word(order.state())));
  }

  @Override
  public void timer(Saved.Timer timer) {
    request(timer.request());
    ruling(timer.ruling());
    emit(
        start(new TimerEncoder())
            .requestNumber(timer.requestNumber())
            .dueNs(timer.dueNs())
            .entry(timer.entry())
            .place(timer.place())
            .takes(bit(timer.takes())));
  }

  @Override
  public void item(Saved.Item item) {
    ruling(item.ruling());
    ItemEncoder message = start(new ItemEncoder());
    ItemEncoder.NumbersEncoder numbers = message.numbersCount(item.numbers().size());
    item.numbers().forEach(number -> numbers.next().number(number));
    ItemEncoder.TextsEncoder texts = message.textsCount(item.texts().size());
    item.texts().forEach(text -> texts.next().text(text));
    emit(message.kind(item.kind()));
  }

  /** They belong to the next request or trader. */
  private void fields(boolean ofCompany, Fields fields) {
    fields
        .asMap()
        .forEach(
            (name, text) ->
                emit(start(new FieldEncoder()).ofCompany(bit(ofCompany)).name(name).text(text)));
  }

  @Override
  public void end() {
    conduct.windows().forEach(this::window);
    conduct.recent().all().forEach(this::entered);
    conduct
        .raised()
        .forEach(
            pair ->
                emit(
                    start(new RaisedEncoder())
                        .earlier(pair.earlier())
                        .later(pair.later())
                        .reason(pair.reason())));
    if (register.forgotten() > 0) {
      emit(start(new ForgottenEncoder()).lastTrade(register.forgotten()));
    }
    register
        .recalled()
        .forEach(
            (id, back) -> {
              emit(start(new RecalledEncoder()).tradeId(id).onDay(back.onDay()));
              trade(back.trade());
            });
    register.forEachTrade(this::trade);
    register.histories().forEach(this::history);
    emit(start(new EndEncoder()));
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void request(Request r) {
    int trader = number(r.trader);
    int contraTrader = number(r.contraTrader);
    fields(false, r.fields);
    Arrangement agreed = requireNonNullElse(r.arrangement, new Arrangement("", null, Prices.NONE));
    emit(
        start(new RequestEncoder())
            .timeNs(r.timeNs)
            .expiresDay(r.expiresDay)
            .quantity(r.quantity)
            .price(r.price)
            .stopPrice(r.stopPrice)
            .display(r.display)
            .agreedNs(agreed.agreedNs())
            .trader(trader)
            .contraTrader(contraTrader)
            .quantityIsTotal(bit(r.quantityIsTotal))
            .confirmed(bit(r.confirmed))
            .arranged(bit(r.arrangement != null))
            .action(word(r.action))
            .id(r.id())
            .instrument(r.instrument)
            .side(word(r.side))
            .orderType(word(r.type))
            .tif(word(r.tif))
            .channel(word(r.channel))
            .account(r.account)
            .groupId(r.group)
            .contraAccount(r.contraAccount)
            .arrangement(agreed.id())
            .basis(word(agreed.basis())));
  }

  /**
   * An order keeps the settings that its trader had on entry, so one name may be written more than
   * once.
   */
  private int number(Trader t) {
    return metTraders.computeIfAbsent(t, this::numberOfSettings);
  }

  private int numberOfSettings(Trader t) {
    List<Object> key =
        List.of(
            t.name(),
            t.company(),
            t.parent(),
            t.group(),
            t.standing(),
            t.fields(),
            t.companyFields());
    Integer known = traders.putIfAbsent(key, traders.size());
    if (known != null) {
      return known;
    }
    fields(false, t.fields());
    fields(true, t.companyFields());
    Standing s = t.standing();
    emit(
        start(new TraderEncoder())
            .proprietary(bit(s.proprietary()))
            .directAccess(bit(s.directAccess()))
            .algorithmic(bit(s.algorithmic()))
            .name(t.name())
            .company(t.company())
            .parent(t.parent())
            .groupId(t.group())
            .level(word(s.level()))
            .action(word(s.action())));
    return traders.size() - 1;
  }

  private void ruling(@Nullable Ruling ruling) {
    if (ruling != null) {
      RulingEncoder message = start(new RulingEncoder()).sinceDay(ruling.since().toEpochDay());
      RulingEncoder.ValuesEncoder values = message.valuesCount(ruling.read().size());
      ruling.read().forEach((name, value) -> values.next().parameter(name).setting(value));
      emit(message.rule(ruling.rule()).cite(ruling.cite()));
    }
  }

  private void window(Window window) {
    for (WindowSide p : List.of(window.buy(), window.sell())) {
      emit(
          start(new PartyEncoder())
              .consent(bit(p.consent()))
              .side(p.side())
              .trader(p.trader())
              .company(p.company())
              .account(p.account())
              .owner(p.owner())
              .customerOf(p.customerOf()));
    }
    Instrument in = window.instrument();
    emit(
        start(new WindowEncoder())
            .entry(window.entry())
            .submittedNs(window.submittedNs())
            .agreedNs(window.agreedNs())
            .endedNs(window.endedNs())
            .heldUntilNs(window.heldUntilNs())
            .id(window.id())
            .symbol(window.symbol())
            .product(in.product())
            .productGroup(in.group())
            .kind(word(in.kind()))
            .month(in.month()));
  }

  private void entered(RecentEntries.Kept kept) {
    Entered e = kept.entered();
    emit(
        start(new EnteredEncoder())
            .entry(e.entry())
            .request(e.request())
            .arrivedNs(e.arrivedNs())
            .untilNs(kept.untilNs())
            .quantity(e.quantity())
            .price(e.price())
            .added(e.added())
            .decimals(e.decimals())
            .repriced(bit(e.repriced()))
            .moment(word(e.moment()))
            .side(word(e.side()))
            .id(e.id())
            .symbol(e.symbol())
            .trader(e.trader())
            .account(e.account()));
  }

  private void trade(TradeRecord t) {
    emit(
        start(new TradeEncoder())
            .tradeDay(t.tradeDay())
            .price(t.price())
            .quantity(t.quantity())
            .anchor(t.anchor())
            .errorRange(t.errorRange())
            .instrument(t.instrument())
            .buyTrader(t.buyTrader())
            .sellTrader(t.sellTrader())
            .buyMember(t.buyMember())
            .sellMember(t.sellMember()));
  }

  private void history(long tradeId, TradeHistory h) {
    emit(
        start(new HistoryEncoder())
            .tradeId(tradeId)
            .adjustedPrice(h.adjustedPrice)
            .alleged(bit(h.alleged))
            .cancelled(bit(h.cancelled))
            .buyOfferedTo(h.offeredTo.getOrDefault(Side.BUY, ""))
            .sellOfferedTo(h.offeredTo.getOrDefault(Side.SELL, ""))
            .buyAcceptedBy(h.acceptedBy.getOrDefault(Side.BUY, ""))
            .sellAcceptedBy(h.acceptedBy.getOrDefault(Side.SELL, "")));
  }

  private void flushAlike() {
    if (alike.length() > 0) {
      emit(alike.drain(begin(new AlikeEncoder())));
    }
  }

  private <M extends MessageEncoderFlyweight> M start(M message) {
    flushAlike();
    return begin(message);
  }

  private <M extends MessageEncoderFlyweight> M begin(M message) {
    header
        .wrap(buffer, HEADER_AT)
        .blockLength(message.sbeBlockLength())
        .templateId(message.sbeTemplateId())
        .schemaId(message.sbeSchemaId())
        .version(message.sbeSchemaVersion());
    message.wrap(buffer, HEADER_AT + MessageHeaderEncoder.ENCODED_LENGTH);
    return message;
  }

  private void emit(MessageEncoderFlyweight message) {
    int length = MessageHeaderEncoder.ENCODED_LENGTH + message.encodedLength();
    buffer.putInt(0, length, ByteOrder.LITTLE_ENDIAN);
    checksum.update(buffer.byteArray(), HEADER_AT, length);
    buffer.putInt(Integer.BYTES, (int) checksum.getValue(), ByteOrder.LITTLE_ENDIAN);
    try {
      out.write(buffer.byteArray(), 0, HEADER_AT + length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String word(@Nullable Enum<?> value) {
    return value == null ? "" : EnumNames.of(value);
  }

  private static short bit(boolean on) {
    return (short) (on ? 1 : 0);
  }
}
