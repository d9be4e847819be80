package dev.edict.live.fix.gateway;

import dev.edict.live.fix.state.FixCodes;
import java.util.List;
import java.util.Map;
import quickfix.FieldMap;

/**
 * A FIX request on its way into the order file's words. What cannot be put so becomes the field
 * {@code refusal}, so that the answer still comes through the log, in its turn.
 */
final class RequestFields {
  private static final int LONGEST = 64;

  final ReceivedMessage message;
  private final Map<String, String> out;

  RequestFields(ReceivedMessage message, Map<String, String> out) {
    this.message = message;
    this.out = out;
  }

  /** Empty if it has not been put. */
  String get(String name) {
    return out.getOrDefault(name, "");
  }

  void remove(String name) {
    out.remove(name);
  }

  /** For a value that the gateway made, of any length. */
  void set(String name, String value) {
    out.put(name, value);
  }

  void copy(String name, int tag) {
    copy(name, message, tag);
  }

  void copy(String name, FieldMap holder, int tag) {
    put(name, ReceivedMessage.text(holder, tag));
  }

  /** A value must come back the same from a report, and from an exported order file. */
  void put(String name, String value) {
    if (!value.isEmpty()) {
      out.put(name, checked(name, value));
    }
  }

  /** The value, cut to a length that the log can take. Refuses one that is not plain. */
  String checked(String name, String value) {
    boolean plain = value.length() <= LONGEST && !value.startsWith(" ") && !value.endsWith(" ");
    for (int i = 0; plain && i < value.length(); i++) {
      plain = value.charAt(i) >= ' ' && value.charAt(i) <= '~';
    }
    if (plain) {
      return value;
    }
    refuse(
        "bad-value",
        name
            + " takes up to "
            + LONGEST
            + " printable ASCII characters, with no space at either end");
    return value.substring(0, Math.min(value.length(), 2 * LONGEST)).replaceAll("\\p{Cntrl}", "?");
  }

  void word(String name, FieldMap holder, int tag, FixCodes words) {
    String code = ReceivedMessage.text(holder, tag);
    String word = words.word(code);
    put(name, word == null ? code : word);
    if (word == null && !code.isEmpty()) {
      notOffered(tag + "=" + get(name));
    }
  }

  /** Refuses the request if the tag is there with any other value. */
  void allowOnly(int tag, String... values) {
    if (message.isSetField(tag) && !List.of(values).contains(message.text(tag))) {
      notOffered(tag + "=" + checked("tag " + tag, message.text(tag)));
    }
  }

  void notOffered(String what) {
    refuse("unsupported", "the venue does not offer " + what);
  }

  /** The first refusal stands. */
  void refuse(String reason, String text) {
    out.putIfAbsent("refusal", reason + ": " + text);
  }

  /** The same, with the code that the answer gives a program. */
  void refuse(String reason, String text, String code) {
    if (!out.containsKey("refusal")) {
      out.put("refusal_code", code);
    }
    refuse(reason, text);
  }
}
