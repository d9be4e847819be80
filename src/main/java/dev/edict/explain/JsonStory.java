package dev.edict.explain;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.edict.core.Ruling;
import dev.edict.core.Words;
import dev.edict.policy.InstrumentRules;
import dev.edict.report.EventFields;
import dev.edict.report.Json;
import dev.edict.report.JsonEvents;
import dev.edict.report.OutputException;
import dev.edict.report.Records;
import dev.edict.report.Report;
import dev.edict.venue.Event;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.Map;

/**
 * Writes each event as a line of JSON, with {@code since}, {@code read} and {@code decisions}
 * added.
 */
public final class JsonStory implements Report {
  private record Decided(
      String decision,
      String text,
      String rule,
      String cite,
      LocalDate since,
      Map<String, String> read) {}

  private final JsonGenerator json;
  private final EventFields fields;

  public JsonStory(OutputStream out) {
    json = Json.compact(out);
    fields = new EventFields(new JsonEvents(json));
  }

  @Override
  public void accept(Event event) {
    try {
      json.writeStartObject();
      fields.write(event);
      Ruling ruling = event.ruling();
      if (ruling != null) {
        json.writeStringField("since", ruling.since().toString());
        json.writeFieldName("read");
        Records.write(json, ruling.read());
      }
      json.writeFieldName("decisions");
      Records.write(json, Story.decisions(event).stream().map(JsonStory::decided).toList());
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }

  private static Decided decided(InstrumentRules.Explained one) {
    Ruling ruling = one.ruling();
    return new Decided(
        Words.of(one.decision()),
        one.text(),
        ruling.rule(),
        ruling.cite(),
        ruling.since(),
        ruling.read());
  }

  @Override
  public void finish() {
    try {
      json.flush();
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }
}
