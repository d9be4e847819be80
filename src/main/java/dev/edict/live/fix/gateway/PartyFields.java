package dev.edict.live.fix.gateway;

import dev.edict.live.fix.state.FixBody;
import java.util.Set;
import quickfix.FieldMap;
import quickfix.field.Account;
import quickfix.field.DeliverToCompID;
import quickfix.field.DeliverToLocationID;
import quickfix.field.DeliverToSubID;
import quickfix.field.NoPartyIDs;
import quickfix.field.OnBehalfOfCompID;
import quickfix.field.OnBehalfOfLocationID;
import quickfix.field.OnBehalfOfSubID;
import quickfix.field.PartyID;
import quickfix.field.PartyRole;
import quickfix.field.SenderLocationID;
import quickfix.field.SenderSubID;
import quickfix.field.TargetSubID;

/** Whom a request is for, from whichever tags say so. Each answer is empty if none does. */
final class PartyFields {
  private static final int CUSTOMER_ACCOUNT = 9207;
  private static final Set<String> TRADER_ROLES = Set.of("11", "12");
  private static final Set<String> ACCOUNT_ROLES = Set.of("24");

  private PartyFields() {}

  /** {@code side} is the message itself, or a side of a cross. */
  static String trader(ReceivedMessage message, FieldMap side) {
    return first(
        rightHalf(message.header(OnBehalfOfSubID.FIELD)),
        first(traderIn(side), message.header(SenderSubID.FIELD)));
  }

  static String traderIn(FieldMap side) {
    return party(side, TRADER_ROLES);
  }

  static String account(FieldMap side) {
    return first(
        ReceivedMessage.text(side, CUSTOMER_ACCOUNT),
        first(ReceivedMessage.text(side, Account.FIELD), party(side, ACCOUNT_ROLES)));
  }

  static String group(ReceivedMessage message) {
    return first(
        rightHalf(message.header(OnBehalfOfLocationID.FIELD)),
        message.header(SenderLocationID.FIELD));
  }

  /** The header fields that send an answer back the way that its request came. */
  static String routeBack(RequestFields request) {
    ReceivedMessage message = request.message;
    String sender = message.header(SenderSubID.FIELD);
    String principal = message.header(OnBehalfOfCompID.FIELD);
    if (sender.isEmpty() && principal.isEmpty()) {
      return "";
    }
    FixBody route = new FixBody().put(TargetSubID.FIELD, cut(sender));
    if (!principal.isEmpty()) {
      route
          .put(DeliverToCompID.FIELD, request.checked("OnBehalfOfCompID (115)", principal))
          .put(DeliverToSubID.FIELD, cut(message.header(OnBehalfOfSubID.FIELD)))
          .put(DeliverToLocationID.FIELD, cut(message.header(OnBehalfOfLocationID.FIELD)));
    }
    return route.toString();
  }

  static String first(String preferred, String other) {
    return preferred.isEmpty() ? other : preferred;
  }

  private static String party(FieldMap holder, Set<String> roles) {
    if (!holder.hasGroup(NoPartyIDs.FIELD)) {
      return "";
    }
    return holder.getGroups(NoPartyIDs.FIELD).stream()
        .filter(party -> roles.contains(ReceivedMessage.text(party, PartyRole.FIELD)))
        .map(party -> ReceivedMessage.text(party, PartyID.FIELD))
        .findFirst()
        .orElse("");
  }

  /** Some venues join two values with a bar, and the second is the one that identifies. */
  private static String rightHalf(String pair) {
    return pair.substring(pair.indexOf('|') + 1);
  }

  /** Every report of an order carries its route, so it must stay short. */
  private static String cut(String value) {
    return value.substring(0, Math.min(value.length(), 256));
  }
}
