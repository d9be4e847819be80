package dev.edict.tools.files;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The columns of an order file. */
public enum Column {
  TIME,
  ACTION,
  ID,
  INSTRUMENT,
  SIDE,
  TYPE,
  TIF,
  EXPIRES,
  QUANTITY,
  PRICE,
  STOP_PRICE,
  DISPLAY,
  TRADER,
  ACCOUNT,
  GROUP,
  CONTRA_TRADER,
  CONTRA_ACCOUNT,
  ARRANGEMENT,
  BASIS,
  AGREED,
  CHANNEL,
  CONFIRMED,
  PHASE,
  TRADE_ID,
  MEMBER,
  REASON,
  QUANTITY_IS_TOTAL,
  BY_VENUE,
  LOAD_FROM,
  /** In a row that has it, a cell's leading apostrophe only guards it from a spreadsheet. */
  ESCAPED;

  /** Every heading, in the columns' order. */
  public static final List<String> HEADINGS = Arrays.stream(values()).map(Column::heading).toList();

  public String heading() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static @Nullable Column named(String heading) {
    int index = HEADINGS.indexOf(heading);
    return index < 0 ? null : values()[index];
  }
}
