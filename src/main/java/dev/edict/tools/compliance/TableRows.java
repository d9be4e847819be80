package dev.edict.tools.compliance;

import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Narrator;
import dev.edict.tools.report.Table;
import java.io.OutputStream;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;

/** Rows in aligned columns, with times in the venue's zone. It holds one page at a time. */
public final class TableRows implements RowWriter {
  private static final int PAGE_ROWS = 1_000;

  private final Lines out;
  private final Narrator narrator;
  private String title = "";
  private String[] headings = {};
  private Table page = new Table();
  private int rows;
  private boolean started;

  public TableRows(OutputStream out, ZoneId zone) {
    this.out = new Lines(out);
    narrator = new Narrator(zone);
  }

  @Override
  public void begin(String name, String... names) {
    title = name + (List.of(names).contains("time") ? ", " + narrator.zone() + " time" : "");
    headings =
        Arrays.stream(names).map(heading -> heading.replace('_', ' ')).toArray(String[]::new);
    page = new Table(headings);
  }

  @Override
  public void row(Object... cells) {
    page.row(cells);
    if (++rows == PAGE_ROWS) {
      end();
    }
  }

  @Override
  public void end() {
    if (rows > 0) {
      note(title);
      page.write(out);
      page = new Table(headings);
      rows = 0;
    }
    out.flush();
  }

  @Override
  public void note(String text) {
    if (started) {
      out.blank();
    }
    started = true;
    out.line(text);
    out.flush();
  }

  @Override
  public boolean isForPeople() {
    return true;
  }

  @Override
  public String time(long timeNs) {
    return narrator.date(timeNs) + " " + narrator.clock(timeNs, 3);
  }
}
