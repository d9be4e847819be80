package dev.edict.tools.report;

import dev.edict.input.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Rows in aligned columns. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();
  private final BitSet rightAligned = new BitSet();

  /** A heading that starts with {@code >} makes its column right-aligned. */
  public Table(String... headings) {
    List<String> names = new ArrayList<>();
    for (String heading : headings) {
      rightAligned.set(names.size(), heading.startsWith(">"));
      names.add(heading.startsWith(">") ? heading.substring(1) : heading);
    }
    rows.add(names);
  }

  public Table row(Object... cells) {
    rows.add(Arrays.stream(cells).map(cell -> Printable.of(cell.toString())).toList());
    return this;
  }

  public boolean isEmpty() {
    return rows.size() == 1;
  }

  /** Writes the rows, indented by two spaces. */
  public void write(Lines out) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String gap = " ".repeat(widths[i] - row.get(i).length());
        line.append("  ").append(rightAligned.get(i) ? gap + row.get(i) : row.get(i) + gap);
      }
      if (!line.toString().isBlank()) {
        out.line(line.toString());
      }
    }
  }

  /** Writes a blank line, a title and the rows, unless there are none. */
  public void write(Lines out, String title) {
    if (!isEmpty()) {
      out.blank();
      out.line(title);
      write(out);
    }
  }
}
