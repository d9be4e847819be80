package dev.edict.tools.explain;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.edict.core.EnumNames;
import dev.edict.core.Ruling;
import dev.edict.policy.InstrumentRules;
import dev.edict.tools.report.EventFields;
import dev.edict.tools.report.Json;
import dev.edict.tools.report.JsonEvents;
import dev.edict.tools.report.OutputException;
import dev.edict.tools.report.Records;
import dev.edict.tools.report.Report;
import dev.edict.venue.Event;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.Map;

/**
 * Writes each event as a line of JSON, with {@code since}, {@code read} and {@code decisions}
 * added.
 */
public final class JsonExplanation implements Report {
  private record Decided(
      String decision,
      String text,
      String rule,
      String cite,
      LocalDate since,
      Map<String, String> read) {}

  private final JsonGenerator json;
  private final EventFields fields;

  public JsonExplanation(OutputStream out) {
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
      Records.write(
          json, TextExplanation.decisions(event).stream().map(JsonExplanation::decided).toList());
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }

  private static Decided decided(InstrumentRules.Explained one) {
    Ruling ruling = one.ruling();
    return new Decided(
        EnumNames.of(one.decision()),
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
