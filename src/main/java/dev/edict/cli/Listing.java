package dev.edict.cli;

import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Records;
import dev.edict.tools.report.Spreadsheet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The {@code --format} of a command whose result is a list of flat records. */
final class Listing {
  enum Format {
    TABLE,
    JSON,
    JSONL,
    CSV
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default, for people), json, jsonl or csv.")
  Format format = Format.TABLE;

  /**
   * @param whole what the JSON document holds
   * @param rows its records, one for each line of JSON or row of CSV
   */
  void write(Edict edict, Record whole, List<? extends Record> rows, Consumer<Lines> table) {
    Lines out = new Lines(edict.out);
    switch (format) {
      case TABLE -> table.accept(out);
      case JSON -> out.raw(Records.document(whole));
      case JSONL -> rows.forEach(row -> out.raw(Records.line(row)));
      case CSV -> csv(edict, rows);
    }
    out.flush();
  }

  static void csv(Edict edict, List<? extends Record> records) {
    List<Map<String, String>> rows = records.stream().map(Records::cells).toList();
    List<String> columns = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    Spreadsheet sheet = new Spreadsheet(edict.out);
    if (!rows.isEmpty()) {
      sheet.row(columns);
    }
    for (Map<String, String> row : rows) {
      sheet.row(
          columns.stream()
              .map(
                  column ->
                      Spreadsheet.text(row.getOrDefault(column, "").replaceAll("\\s*\n\\s*", " ")))
              .toList());
    }
    sheet.flush();
  }
}
