package dev.edict.live.fix.gateway;

import java.time.DateTimeException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import quickfix.FieldType;

/** The forms that the standard gives its types of field. */
final class FieldForms {
  /** What {@link #millis} gives for a text that is no timestamp. */
  static final long NO_TIME = Long.MIN_VALUE;

  private static final String TO_THE_SECOND = "########-##:##:##";
  private static final int MOST_DIGITS = 9;

  private FieldForms() {}

  static boolean fits(@Nullable FieldType type, String value) {
    if (type == null) {
      return true;
    }
    return switch (type) {
      case INT -> count(value.startsWith("-") ? value.substring(1) : value) >= 0;
      case SEQNUM, LENGTH, NUMINGROUP -> count(value) >= 0;
      case QTY, PRICE -> isDecimal(value);
      case CHAR -> value.length() == 1;
      case BOOLEAN -> value.equals("Y") || value.equals("N");
      case UTCTIMESTAMP -> millis(value) != NO_TIME;
      default -> true;
    };
  }

  /** A whole number with no sign; -1 if it is not one, or is a thousand million or more. */
  static int count(String text) {
    int zeros = 0;
    while (zeros < text.length() - 1 && text.charAt(zeros) == '0') {
      zeros++;
    }
    return text.length() - zeros > MOST_DIGITS ? -1 : digits(text, zeros, text.length());
  }

  /** A UTCTimestamp, to the second or finer, as milliseconds since 1970. */
  static long millis(String text) {
    int fraction = text.length() - TO_THE_SECOND.length() - 1;
    if (fraction != -1 && (fraction < 3 || fraction > 12 || fraction % 3 != 0)) {
      return NO_TIME;
    }
    for (int i = 0; i < text.length(); i++) {
      int whole = TO_THE_SECOND.length();
      char wanted = i < whole ? TO_THE_SECOND.charAt(i) : i == whole ? '.' : '#';
      if (wanted == '#' ? !isDigit(text.charAt(i)) : wanted != text.charAt(i)) {
        return NO_TIME;
      }
    }
    int hour = digits(text, 9, 11);
    int minute = digits(text, 12, 14);
    int second = digits(text, 15, 17);
    if (hour > 23 || minute > 59 || second > 60) {
      return NO_TIME;
    }
    try {
      long day =
          LocalDate.of(digits(text, 0, 4), digits(text, 4, 6), digits(text, 6, 8)).toEpochDay();
      long seconds = ((day * 24 + hour) * 60 + minute) * 60 + second;
      return seconds * 1000 + (fraction < 0 ? 0 : digits(text, 18, 21));
    } catch (DateTimeException e) {
      return NO_TIME;
    }
  }

  static boolean isDecimal(String text) {
    int digits = 0;
    int points = 0;
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      if (isDigit(text.charAt(i))) {
        digits++;
      } else if (text.charAt(i) != '.' || ++points > 1) {
        return false;
      }
    }
    return digits > 0;
  }

  /** -1 unless the stretch holds digits and nothing else. It must be short enough for an int. */
  static int digits(String text, int from, int to) {
    int value = from < to ? 0 : -1;
    for (int i = from; i < to; i++) {
      if (!isDigit(text.charAt(i))) {
        return -1;
      }
      value = value * 10 + (text.charAt(i) - '0');
    }
    return value;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
