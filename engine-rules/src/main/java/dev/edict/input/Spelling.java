package dev.edict.input;

import java.text.Normalizer;
import java.util.Locale;

/** Sees past the differences that typing, pasting and exporting make to a text. */
public final class Spelling {
  private Spelling() {}

  /** Letters and digits only, in lower case, so that "Order ID" and "order_id" are one name. */
  public static String key(String text) {
    StringBuilder key = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  /** Whether it shows as nothing: any space, a stray byte-order mark, or an export's padding. */
  public static boolean isBlank(char c) {
    if (c > ' ' && c < 0xa0) {
      return false;
    }
    return Character.isSpaceChar(c)
        || (c >= '\t' && c <= '\r')
        || c == 0
        || c == 0x1a
        || c == 0x200b
        || c == 0xfeff;
  }

  public static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** With each accent joined to its letter, as most systems store it. */
  public static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** With no-break spaces, full-width digits and the typographic minus made ASCII. */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0xff01 && c <= 0xff5e) {
        c = (char) (c - 0xfee0);
      }
      plain.append(Character.isSpaceChar(c) ? ' ' : c == 0x2212 ? '-' : c);
    }
    return plain.toString();
  }
}
