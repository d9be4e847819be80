package dev.edict.live.fix.gateway;

import dev.edict.live.fix.state.FixBody;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import quickfix.field.DeliverToCompID;
import quickfix.field.GapFillFlag;
import quickfix.field.MsgType;
import quickfix.field.ResetSeqNumFlag;

/** A message that QuickFIX/J wants to send, taken apart so that the log can number it. */
final class UnnumberedMessage {
  private static final Set<Integer> ENVELOPE =
      Set.of(8, 9, 10, 34, 35, 49, 50, 52, 56, 115, 116, 142, 143, 144);

  /** These go back only to a client that sends on another's behalf. */
  private static final Set<Integer> THIRD_PARTY = Set.of(129, 145);

  final String type;
  private final Map<Integer, String> fields = new LinkedHashMap<>();

  UnnumberedMessage(String text) {
    for (String field : text.split(String.valueOf(FixBody.SOH), -1)) {
      int equals = field.indexOf('=');
      if (equals > 0) {
        fields.put(FieldForms.digits(field, 0, equals), field.substring(equals + 1));
      }
    }
    type = fields.getOrDefault(MsgType.FIELD, "");
  }

  boolean isGapFill() {
    return fields.containsKey(GapFillFlag.FIELD);
  }

  /** Whether it is a Logon that starts the numbers again. */
  boolean isReset() {
    return fields.containsKey(ResetSeqNumFlag.FIELD);
  }

  int number(int tag) {
    return FieldForms.count(fields.getOrDefault(tag, ""));
  }

  String body() {
    StringBuilder body = new StringBuilder();
    boolean routed = fields.containsKey(DeliverToCompID.FIELD);
    fields.forEach(
        (tag, value) -> {
          if (!ENVELOPE.contains(tag) && (routed || !THIRD_PARTY.contains(tag))) {
            body.append(tag).append('=').append(value).append(FixBody.SOH);
          }
        });
    return body.toString();
  }
}
