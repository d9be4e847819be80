package dev.edict.live.fix.gateway;

import dev.edict.live.fix.state.FixBody;
import dev.edict.live.fix.state.FixSessions;
import java.net.ProtocolException;
import quickfix.field.EncryptMethod;
import quickfix.field.HeartBtInt;
import quickfix.field.MsgType;
import quickfix.field.Password;
import quickfix.field.RawData;
import quickfix.field.SenderCompID;
import quickfix.field.TargetCompID;

/** A connection's first message. */
final class Logon {
  private static final int CANCEL_ON_DISCONNECT = 8013;
  private static final int LEG_FILLS = 9804;
  private static final int DECLARED_FIELDS = 9805;
  private static final int LONGEST_HEARTBEAT = 300;

  final String version;
  final String login;
  final ReceivedMessage message;

  /** Throws unless it is a Logon, and names a session that the venue could have. */
  Logon(String text) throws ProtocolException {
    version = text.substring("8=".length(), text.indexOf(FixBody.SOH));
    if (!FixSessions.VERSIONS.contains(version)) {
      throw new ProtocolException("the venue speaks " + String.join(" and ", FixSessions.VERSIONS));
    }
    message = MessageReader.read(text, FixVersion.named(version));
    login = message.header(SenderCompID.FIELD);
    if (!message.type().equals(MsgType.LOGON)) {
      throw new ProtocolException("the first message must be a Logon");
    } else if (login.isEmpty()) {
      throw new ProtocolException("the Logon has no SenderCompID");
    } else if (!message.header(TargetCompID.FIELD).equals(FixAcceptor.COMP_ID)) {
      throw new ProtocolException("TargetCompID must be " + FixAcceptor.COMP_ID);
    }
  }

  /** Why the venue cannot take it, whoever sent it; empty if it can. */
  String fault() {
    if (message.fault != null) {
      return "malformed: " + message.fault.getMessage();
    } else if (message.number() < 1) {
      return "malformed: MsgSeqNum (34) is a number from 1";
    } else if (heartbeatSeconds() < 1 || heartbeatSeconds() > LONGEST_HEARTBEAT) {
      return "bad-heartbeat: HeartBtInt is from 1 to " + LONGEST_HEARTBEAT + " seconds";
    } else if (FieldForms.count(message.text(EncryptMethod.FIELD)) != 0) {
      return "unsupported: EncryptMethod (98) is 0; for secrecy, use TLS";
    }
    return "";
  }

  /** FIX 4.2 has no Password field, so RawData may stand in. */
  String password() {
    return message.text(message.isSetField(Password.FIELD) ? Password.FIELD : RawData.FIELD);
  }

  int heartbeatSeconds() {
    return FieldForms.count(message.text(HeartBtInt.FIELD));
  }

  boolean cancelsOnDisconnect() {
    return message.text(CANCEL_ON_DISCONNECT).equals("Y");
  }

  boolean wantsDeclaredFields() {
    return message.text(DECLARED_FIELDS).equals("Y");
  }

  boolean wantsLegFills() {
    return message.text(LEG_FILLS).equals("Y");
  }
}
