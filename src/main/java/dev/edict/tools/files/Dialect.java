package dev.edict.tools.files;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a user has said about a file, to settle what the file itself leaves open. Null means that
 * nothing was said.
 *
 * @param date the date of times that have none
 * @param zone for times that have no offset
 * @param columns the column that a heading stands for
 * @param ignored headings to leave out
 */
public record Dialect(
    @Nullable Charset encoding,
    @Nullable Character delimiter,
    @Nullable Decimal decimal,
    @Nullable DateOrder dateOrder,
    @Nullable EpochUnit epochUnit,
    @Nullable LocalDate date,
    @Nullable ZoneId zone,
    @Nullable String sheet,
    Map<String, String> columns,
    List<String> ignored) {

  /** Nothing was said. */
  public static final Dialect NONE =
      new Dialect(null, null, null, null, null, null, null, null, Map.of(), List.of());

  /** The mark before a number's decimals. */
  public enum Decimal {
    POINT,
    COMMA
  }

  /** The order of day, month and year in a date that does not start with a full year. */
  public enum DateOrder {
    DMY,
    MDY,
    YMD
  }

  /** What a time written as a number counts, since 1970 UTC. */
  public enum EpochUnit {
    S,
    MS,
    US,
    NS
  }
}
