package dev.edict.live.fix.gateway;

import static java.util.Objects.requireNonNullElse;

import dev.edict.live.log.Refused;
import java.net.ProtocolException;
import quickfix.InvalidMessage;
import quickfix.Message;
import quickfix.MessageUtils;
import quickfix.field.BeginString;
import quickfix.field.HeartBtInt;
import quickfix.field.MsgType;
import quickfix.field.Password;
import quickfix.field.RawData;
import quickfix.field.SenderCompID;
import quickfix.field.TargetCompID;

/** A connection's first message. */
final class Logon {
  private static final int CANCEL_ON_DISCONNECT = 8013;
  private static final int LONGEST_HEARTBEAT = 300;

  final String version;
  final String login;
  private final String text;
  private Message message = new Message();

  /** Throws if the text does not even say whom to answer. */
  Logon(String text) throws ProtocolException {
    this.text = text;
    version = MessageUtils.getStringField(text, BeginString.FIELD);
    login = requireNonNullElse(MessageUtils.getStringField(text, SenderCompID.FIELD), "");
    if (login.isEmpty()) {
      throw new ProtocolException("the first message has no SenderCompID");
    }
  }

  /** Throws {@link Refused} unless it is a Logon that this venue can take. */
  void check() {
    if (!QuickFixSessions.VERSIONS.contains(version)) {
      throw Refused.bad(
          "bad-version", "the venue speaks " + String.join(" and ", QuickFixSessions.VERSIONS));
    }
    try {
      message = new Message(text, QuickFixSessions.dictionary(version), true);
    } catch (InvalidMessage | RuntimeException e) {
      throw Refused.bad(
          "malformed", "the Logon cannot be read; check its CheckSum and the order of its header");
    }
    if (!header(MsgType.FIELD).equals(MsgType.LOGON)) {
      throw Refused.bad("not-logged-on", "the first message must be a Logon");
    }
    if (!header(TargetCompID.FIELD).equals(FixAcceptor.COMP_ID)) {
      throw Refused.bad("bad-comp-id", "TargetCompID is " + FixAcceptor.COMP_ID);
    }
    if (!field(HeartBtInt.FIELD).matches("\\d{1,3}")
        || heartbeatSeconds() < 1
        || heartbeatSeconds() > LONGEST_HEARTBEAT) {
      throw Refused.bad(
          "bad-heartbeat", "HeartBtInt is from 1 to " + LONGEST_HEARTBEAT + " seconds");
    }
  }

  Message message() {
    return message;
  }

  /** FIX 4.2 has no Password field, so RawData may stand in. */
  String password() {
    return message.isSetField(Password.FIELD) ? field(Password.FIELD) : field(RawData.FIELD);
  }

  int heartbeatSeconds() {
    return Integer.parseInt(field(HeartBtInt.FIELD));
  }

  boolean cancelsOnDisconnect() {
    return field(CANCEL_ON_DISCONNECT).equals("Y");
  }

  private String field(int tag) {
    return message.getOptionalString(tag).orElse("");
  }

  private String header(int tag) {
    return message.getHeader().getOptionalString(tag).orElse("");
  }
}
