package dev.edict.live.fix.state;

import dev.edict.live.access.Access;
import dev.edict.live.access.Firms;
import dev.edict.live.access.Login;
import dev.edict.live.trading.LiveVenue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import quickfix.field.ClearingFirm;
import quickfix.field.ClientID;
import quickfix.field.ExecBroker;
import quickfix.field.NoPartyIDs;
import quickfix.field.OnBehalfOfCompID;
import quickfix.field.PartyID;
import quickfix.field.PartyIDSource;
import quickfix.field.PartyRole;

/** The read-only sessions that hear of every order of a firm, or of a clearing member's firms. */
final class DropCopies {
  private final Access access;
  private final Supplier<LiveVenue> market;
  private final List<FixSession> readers = new ArrayList<>();

  DropCopies(Access access, Supplier<LiveVenue> market) {
    this.access = access;
    this.market = market;
  }

  /** Call it whenever a login or a session comes or goes. */
  void review(Collection<FixSession> sessions) {
    readers.clear();
    for (FixSession session : sessions) {
      Login login = access.login(session.login);
      if (login != null && login.isDropCopy()) {
        readers.add(session);
      }
    }
  }

  /** The sessions that copy the order's reports. */
  List<FixSession> of(FixOrder order) {
    if (readers.isEmpty()) {
      return List.of();
    }
    return readers.stream().filter(reader -> covers(access.login(reader.login), order)).toList();
  }

  boolean covers(@Nullable Login login, FixOrder order) {
    if (login == null || !login.isDropCopy()) {
      return false;
    }
    return login.firm().equals(login.clearing() ? clearingMember(order) : order.firm());
  }

  /** The header field that says whose ClOrdID it is. */
  static String header(FixOrder order) {
    return new FixBody().put(OnBehalfOfCompID.FIELD, order.firm()).toString();
  }

  /** The fields that say whose order it is. */
  String parties(FixOrder order, boolean is42) {
    String member = clearingMember(order);
    if (is42) {
      return new FixBody()
          .put(ClientID.FIELD, order.firm())
          .put(ExecBroker.FIELD, order.trader)
          .put(ClearingFirm.FIELD, member)
          .toString();
    }
    Map<Integer, String> byRole = new TreeMap<>();
    byRole.put(PartyRole.EXECUTING_FIRM, order.firm());
    byRole.put(PartyRole.CLEARING_FIRM, member);
    byRole.put(PartyRole.EXECUTING_TRADER, order.trader);
    byRole.put(PartyRole.ENTERING_TRADER, order.login());
    byRole.values().removeIf(String::isEmpty);
    FixBody body = new FixBody().put(NoPartyIDs.FIELD, byRole.size());
    byRole.forEach(
        (role, name) ->
            body.put(PartyID.FIELD, name)
                .put(PartyIDSource.FIELD, 'D')
                .put(PartyRole.FIELD, (long) role));
    return body.toString();
  }

  private String clearingMember(FixOrder order) {
    return Firms.clearingMember(order.firm(), market.get().participants());
  }
}
