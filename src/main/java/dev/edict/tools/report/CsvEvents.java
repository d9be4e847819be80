package dev.edict.tools.report;

import dev.edict.venue.Event;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** Writes events as CSV, with a column for each of the given fields. */
public final class CsvEvents implements Report, EventFields.Sink {
  private final Spreadsheet sheet;
  private final List<Field> columns;
  private final EventFields fields = new EventFields(this);
  private final String[] cells = new String[Field.values().length];

  public CsvEvents(OutputStream out, List<Field> columns) {
    this.columns = columns;
    sheet = new Spreadsheet(out);
    sheet.row(columns.stream().map(Field::label).toList());
  }

  @Override
  public void accept(Event event) {
    Arrays.fill(cells, "");
    try {
      fields.write(event);
    } catch (IOException e) {
      throw new OutputException(e);
    }
    sheet.row(columns.stream().map(field -> cells[field.ordinal()]).toList());
  }

  @Override
  public void finish() {
    sheet.flush();
  }

  @Override
  public void text(Field field, String value) {
    plain(field, Spreadsheet.text(value));
  }

  @Override
  public void plain(Field field, String value) {
    cells[field.ordinal()] = value;
  }

  @Override
  public void number(Field field, long value) {
    plain(field, Long.toString(value));
  }

  @Override
  public void flag(Field field, boolean value) {
    plain(field, Boolean.toString(value));
  }

  @Override
  public void list(Field field, List<String> values) {
    text(field, String.join("; ", values));
  }
}
