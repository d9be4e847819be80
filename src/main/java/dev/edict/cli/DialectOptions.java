package dev.edict.cli;

import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.tools.files.Dialect;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what an order file leaves open. */
final class DialectOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's encoding, if it is not UTF-8, UTF-16 or Windows-1252.")
  @Nullable String encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "What separates cells, if it is not a comma, a semicolon, a tab or a bar.")
  @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma: the decimal mark, where 1,250 could be read both ways.")
  Dialect.@Nullable Decimal decimal;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy, mdy or ymd: how to read a date such as 01/02/2030.")
  Dialect.@Nullable DateOrder dateOrder;

  @Option(
      names = "--epoch-unit",
      paramLabel = "UNIT",
      description = "s, ms, us or ns: what a time written as a number counts.")
  Dialect.@Nullable EpochUnit epochUnit;

  @Option(names = "--date", paramLabel = "DATE", description = "The date of times that have none.")
  @Nullable LocalDate date;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The zone of times that have no offset, if it is not the venue's.")
  @Nullable String zone;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook to read.")
  @Nullable String sheet;

  @Option(
      names = "--column",
      paramLabel = "HEADING=COLUMN",
      description = "Read a heading as one of the order file's columns. Repeatable.")
  Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--ignore-column",
      paramLabel = "HEADING",
      description = "Leave a column out. Repeatable.")
  List<String> ignored = new ArrayList<>();

  Dialect dialect() {
    return new Dialect(
        charset(encoding),
        delimiter(),
        decimal,
        dateOrder,
        epochUnit,
        date,
        zone(zone),
        sheet,
        columns,
        ignored);
  }

  static @Nullable Charset charset(@Nullable String name) {
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding",
          "unknown encoding "
              + BadValue.quote(String.valueOf(name))
              + "; write it as in windows-1251 or Shift_JIS");
    }
  }

  static @Nullable ZoneId zone(@Nullable String name) {
    try {
      return name == null ? null : ZoneId.of(name);
    } catch (DateTimeException e) {
      throw new InputException(
          "--zone",
          "unknown zone "
              + BadValue.quote(String.valueOf(name))
              + "; write it as in UTC, Asia/Tokyo or +05:30");
    }
  }

  private @Nullable Character delimiter() {
    if (delimiter == null) {
      return null;
    }
    String text = delimiter.equalsIgnoreCase("tab") || delimiter.equals("\\t") ? "\t" : delimiter;
    if (!text.matches("[\\x01-\\x7e&&[^\"\\r\\n]]")) {
      throw new InputException(
          "--delimiter", "give one ASCII character other than a quote, or `tab`");
    }
    return text.charAt(0);
  }
}
