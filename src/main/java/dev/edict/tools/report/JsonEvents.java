package dev.edict.tools.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.edict.venue.Event;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Writes events as JSON objects. */
public final class JsonEvents implements EventFields.Sink {
  private static final SerializableString[] NAMES =
      Arrays.stream(Field.values())
          .map(field -> new SerializedString(field.label()))
          .toArray(SerializableString[]::new);

  private final JsonGenerator json;
  private final EventFields fields = new EventFields(this);

  public JsonEvents(JsonGenerator json) {
    this.json = json;
  }

  /** One event on each line. */
  public static Report lines(OutputStream out) {
    return new JsonLines(out);
  }

  public void write(Event event) throws IOException {
    json.writeStartObject();
    fields.write(event);
    json.writeEndObject();
  }

  @Override
  public void text(Field field, String value) throws IOException {
    json.writeFieldName(NAMES[field.ordinal()]);
    json.writeString(value);
  }

  @Override
  public void plain(Field field, String value) throws IOException {
    text(field, value);
  }

  @Override
  public void number(Field field, long value) throws IOException {
    json.writeFieldName(NAMES[field.ordinal()]);
    json.writeNumber(value);
  }

  @Override
  public void flag(Field field, boolean value) throws IOException {
    json.writeFieldName(NAMES[field.ordinal()]);
    json.writeBoolean(value);
  }

  @Override
  public void list(Field field, List<String> values) throws IOException {
    Json.strings(json, field.label(), values);
  }

  @Override
  public void pairs(Field field, Map<String, String> values) throws IOException {
    json.writeObjectFieldStart(field.label());
    for (Map.Entry<String, String> one : values.entrySet()) {
      json.writeStringField(one.getKey(), one.getValue());
    }
    json.writeEndObject();
  }
}
