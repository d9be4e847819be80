package dev.edict.tools.importer;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the ways in which exchanges spell a future, a calendar spread and an option. */
final class Contracts {
  private static final String MONTHS = "FGHJKMNQUVXZ";
  private static final List<String> MONTH_NAMES =
      List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");
  private static final Pattern NAMED_MONTH =
      Pattern.compile("\\b(" + String.join("|", MONTH_NAMES) + ")[ -]?(?:20)?(\\d\\d)$");

  private static final String LEG = "([A-Z0-9]{1,12}?)([" + MONTHS + "])(\\d\\d?)";
  private static final Pattern FUTURE = Pattern.compile(LEG);
  private static final Pattern SPREAD = Pattern.compile(LEG + "-\\1([" + MONTHS + "])(\\d\\d?)");
  private static final Pattern OPTION =
      Pattern.compile(LEG + " ?([CP]-?\\d{1,10}(?:\\.\\d{1,9})?)");

  /**
   * The iMpact feed's future: a product padded to four places, F, M for a monthly or D for a daily
   * contract, then the month's letter, the day and the year.
   */
  private static final String PADDED = "([A-Z0-9]{1,4}) {0,3}F[MD]([" + MONTHS + "])\\d\\d(\\d\\d)";

  private static final Pattern PADDED_FUTURE = Pattern.compile(PADDED + "(?:!|(_Z))?");
  private static final Pattern PADDED_SPREAD = Pattern.compile(PADDED + "!?-" + PADDED + "!?");

  /** Then the term, call or put, the style, the strike's digits, its decimals and the expiry. */
  private static final Pattern PADDED_OPTION =
      Pattern.compile(PADDED + "_O[A-Z]([CP])[A-Z](\\d{9}|-\\d{8})(\\d)\\d{6}");

  private static final Pattern DAY = Pattern.compile("F[MD][" + MONTHS + "](?!00)\\d{4}|_O");

  private Contracts() {}

  /**
   * Null if the text is no contract.
   *
   * @param year the data's, which settles the decade of a year that has one digit
   */
  static Symbols.@Nullable Symbol read(String source, int year) {
    String text = unpadded(source.toUpperCase(Locale.ROOT));
    Matcher parts = SPREAD.matcher(text);
    if (parts.matches()) {
      String front = leg(parts, year);
      String back = parts.group(1) + parts.group(4) + year(parts.group(5), year);
      return front.equals(back) ? null : new Symbols.Symbol(front + "-" + back, parts.group(1));
    } else if (parts.usePattern(OPTION).matches()) {
      return new Symbols.Symbol(leg(parts, year) + parts.group(4), parts.group(1));
    }
    return parts.usePattern(FUTURE).matches()
        ? new Symbols.Symbol(leg(parts, year), parts.group(1))
        : null;
  }

  static boolean isOne(String source) {
    return !source.isEmpty() && read(source, 2000) != null;
  }

  static boolean isFuture(String source) {
    return FUTURE.matcher(source.toUpperCase(Locale.ROOT)).matches();
  }

  /** Whether it names a day too, so that two such can be different contracts of one month. */
  static boolean namesADay(String source) {
    return DAY.matcher(source).find();
  }

  /** The letter and year of a month. */
  static String month(int year, int month) {
    return MONTHS.charAt(month - 1) + twoDigits(year);
  }

  /** The same for a description that ends as "Mar26" does; empty for any other. */
  static String monthIn(String description) {
    Matcher named = NAMED_MONTH.matcher(description.toUpperCase(Locale.ROOT));
    return named.find() ? MONTHS.charAt(MONTH_NAMES.indexOf(named.group(1))) + named.group(2) : "";
  }

  private static String unpadded(String text) {
    Matcher parts = PADDED_FUTURE.matcher(text);
    if (parts.matches()) {
      // Trading at settlement has its own book, with prices round zero.
      return parts.group(1) + (parts.group(4) == null ? "" : "TAS") + month(parts, 2);
    } else if (parts.usePattern(PADDED_SPREAD).matches()) {
      return parts.group(1) + month(parts, 2) + "-" + parts.group(4) + month(parts, 5);
    } else if (parts.usePattern(PADDED_OPTION).matches()) {
      BigDecimal strike =
          new BigDecimal(parts.group(5)).movePointLeft(Integer.parseInt(parts.group(6)));
      return parts.group(1) + month(parts, 2) + parts.group(4) + strike.toPlainString();
    }
    return text;
  }

  private static String month(Matcher parts, int group) {
    return parts.group(group) + parts.group(group + 1);
  }

  private static String leg(Matcher parts, int now) {
    return parts.group(1) + parts.group(2) + year(parts.group(3), now);
  }

  private static String year(String digits, int now) {
    return digits.length() == 2
        ? digits
        : twoDigits(now - 1 + Math.floorMod(Integer.parseInt(digits) - (now - 1), 10));
  }

  private static String twoDigits(int year) {
    return Integer.toString(100 + year % 100).substring(1);
  }
}
