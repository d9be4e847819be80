package dev.edict.live.fix.gateway;

import dev.edict.live.fix.state.FixBody;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A message that QuickFIX/J wants to send, taken apart so that the log can number it. */
final class UnnumberedMessage {
  private static final Set<String> ENVELOPE =
      Set.of(
          "8", "9", "10", "34", "35", "49", "50", "52", "56", "57", "115", "116", "128", "129",
          "142", "143", "144", "145");

  final String type;

  /** A resend or a gap fill, which already has its number. */
  final boolean isResend;

  /** A Logon that starts the numbers again. */
  final boolean isReset;

  private final List<String> fields;

  UnnumberedMessage(String text) {
    fields = List.of(text.split(String.valueOf(FixBody.SOH), -1));
    type = fields.get(2).substring("35=".length());
    isResend = fields.contains("43=Y");
    isReset = fields.contains("141=Y");
  }

  String body() {
    return fields.stream()
        .filter(
            field ->
                field.contains("=") && !ENVELOPE.contains(field.substring(0, field.indexOf('='))))
        .map(field -> field + FixBody.SOH)
        .collect(Collectors.joining());
  }
}
