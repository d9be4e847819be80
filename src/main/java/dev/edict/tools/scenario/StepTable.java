package dev.edict.tools.scenario;

import dev.edict.input.BadValue;
import dev.edict.input.Nearest;
import dev.edict.input.Printable;
import io.cucumber.datatable.DataTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A step's table, with its headings checked. A space in a heading stands for an underscore. */
record StepTable(List<String> columns, List<Map<String, String>> rows) {
  static StepTable of(DataTable table, List<String> known) {
    List<List<String>> cells = table.cells();
    List<String> columns = new ArrayList<>();
    for (String heading : cells.get(0)) {
      String column = column(heading);
      if (!known.contains(column)) {
        throw new StepFailure(
            "unknown column " + BadValue.quote(text(heading)),
            Nearest.to(column, known)
                .map(name -> "did you mean `" + name + "`?")
                .orElse("use any of: " + String.join(", ", known)));
      }
      if (columns.contains(column)) {
        throw new StepFailure("the column `" + column + "` is given twice");
      }
      columns.add(column);
    }
    List<Map<String, String>> rows = new ArrayList<>();
    for (List<String> line : cells.subList(1, cells.size())) {
      Map<String, String> row = new LinkedHashMap<>();
      for (int i = 0; i < columns.size(); i++) {
        row.put(columns.get(i), text(line.get(i)));
      }
      rows.add(row);
    }
    return new StepTable(columns, rows);
  }

  static List<String> headings(DataTable table) {
    return table.cells().get(0).stream().map(StepTable::column).toList();
  }

  private static String column(@Nullable String heading) {
    return text(heading).toLowerCase(Locale.ROOT).replace(' ', '_');
  }

  private static String text(@Nullable String cell) {
    return cell == null ? "" : cell;
  }

  void require(String column) {
    if (!columns.contains(column)) {
      throw new StepFailure("this table needs the column `" + column + "`");
    }
  }

  /** Rows as a Gherkin table in these columns, indented, ready to be pasted into a scenario. */
  String draw(List<Map<String, String>> shown) {
    if (shown.isEmpty()) {
      return "  none\n";
    }
    List<List<String>> lines = new ArrayList<>(List.of(columns));
    shown.forEach(
        row ->
            lines.add(
                columns.stream().map(name -> Printable.of(row.getOrDefault(name, ""))).toList()));
    int[] widths = new int[columns.size()];
    for (List<String> line : lines) {
      Arrays.setAll(widths, i -> Math.max(widths[i], line.get(i).length()));
    }
    StringBuilder out = new StringBuilder();
    for (List<String> line : lines) {
      out.append("  |");
      for (int i = 0; i < widths.length; i++) {
        out.append(' ').append(line.get(i));
        out.append(" ".repeat(widths[i] - line.get(i).length())).append(" |");
      }
      out.append('\n');
    }
    return out.toString();
  }
}
