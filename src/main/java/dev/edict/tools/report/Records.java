package dev.edict.tools.report;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.edict.core.EnumNames;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;

/** Plain records as JSON: names in snake case, and dates, times and enums as text. */
public final class Records {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
          .addModule(
              new SimpleModule()
                  .addSerializer(LocalDate.class, ToStringSerializer.instance)
                  .addSerializer(Instant.class, ToStringSerializer.instance)
                  .addSerializer(ZoneId.class, ToStringSerializer.instance)
                  .addSerializer(Enum.class, new AsWord()))
          .build();

  private Records() {}

  /** An indented document, ending in a line break. */
  public static String document(Object value) {
    return Json.document(json -> write(json, value));
  }

  /** One line, with its line break. */
  public static String line(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = Json.compact(bytes)) {
      write(json, value);
    } catch (IOException e) {
      throw new OutputException(e);
    }
    return bytes.toString(StandardCharsets.UTF_8) + "\n";
  }

  public static void write(JsonGenerator json, Object value) throws IOException {
    MAPPER.writeValue(json, value);
  }

  public static JsonNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  /** A flat record's fields as text, by their JSON names. A null is empty. */
  public static Map<String, String> cells(Record row) {
    Map<String, String> cells = new LinkedHashMap<>();
    tree(row).properties().forEach(field -> cells.put(field.getKey(), field.getValue().asText("")));
    return cells;
  }

  private static final class AsWord extends JsonSerializer<Object> {
    @Override
    public void serialize(Object value, JsonGenerator json, SerializerProvider unused)
        throws IOException {
      json.writeString(EnumNames.of((Enum<?>) value));
    }
  }
}
