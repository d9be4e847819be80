package dev.edict.live.fix.gateway;

import java.util.HashSet;
import org.jspecify.annotations.Nullable;
import quickfix.FieldException;
import quickfix.FieldMap;
import quickfix.Message;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.PossDupFlag;

/** A client's message, with whatever {@link MessageReader} found wrong in it. */
final class ReceivedMessage extends Message {
  private static final long serialVersionUID = 1;

  /** The first fault. It is answered when the message's number comes up. */
  @Nullable FieldException fault;

  /** Tags outside the dictionary that came more than once, with different values. */
  final HashSet<Integer> ambiguous = new HashSet<>();

  /** Whether it came past the session's rate, and is to be refused for that. */
  boolean throttled;

  String type() {
    return header(MsgType.FIELD);
  }

  /** Empty if it is absent. */
  String header(int tag) {
    return text(getHeader(), tag);
  }

  /** Empty if it is absent. */
  String text(int tag) {
    return text(this, tag);
  }

  static String text(FieldMap holder, int tag) {
    return holder.getOptionalString(tag).orElse("");
  }

  /** -1 if it has none. */
  int number() {
    return FieldForms.count(header(MsgSeqNum.FIELD));
  }

  boolean isPossDup() {
    return header(PossDupFlag.FIELD).equals("Y");
  }

  /** Takes a SessionRejectReason, and the tag at fault. */
  void fail(int reason, int tag) {
    if (fault == null) {
      fault = new FieldException(reason, tag);
    }
  }
}
