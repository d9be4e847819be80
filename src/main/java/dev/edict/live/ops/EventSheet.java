package dev.edict.live.ops;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.tools.report.Field;
import dev.edict.tools.report.Spreadsheet;
import java.io.OutputStream;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Recorded events as CSV, in the columns of {@code replay --format csv}. */
public final class EventSheet {
  private static final Pattern DECIMAL = Pattern.compile("-?\\d+(\\.\\d+)?");

  private final Spreadsheet sheet;

  public EventSheet(OutputStream out) {
    sheet = new Spreadsheet(out);
    sheet.row(Stream.of(Field.values()).map(Field::label).toList());
  }

  public void add(JsonNode event) {
    sheet.row(
        Stream.of(Field.values()).map(field -> cell(field, event.path(field.label()))).toList());
  }

  public void finish() {
    sheet.flush();
  }

  private static String cell(Field field, JsonNode value) {
    String text =
        value.isArray()
            ? value.valueStream().map(JsonNode::asText).collect(Collectors.joining("; "))
            : value.isObject() ? value.toString() : value.asText();
    boolean number = value.isNumber() || field == Field.PRICE || field == Field.STOP_PRICE;
    return number && DECIMAL.matcher(text).matches() ? text : Spreadsheet.text(text);
  }
}
