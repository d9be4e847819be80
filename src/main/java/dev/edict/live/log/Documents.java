package dev.edict.live.log;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.tools.files.Times;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.function.Function;

/** JSON trees. Decimals stay exact, and a repeated key is an error. */
public final class Documents {
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false);

  private Documents() {}

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  public static ArrayNode array() {
    return MAPPER.createArrayNode();
  }

  public static <T> ArrayNode array(Collection<T> items, Function<T, JsonNode> toJson) {
    ArrayNode array = array();
    items.forEach(item -> array.add(toJson.apply(item)));
    return array;
  }

  public static ArrayNode strings(Collection<String> texts) {
    ArrayNode array = array();
    texts.forEach(array::add);
    return array;
  }

  /** Throws {@link Refused} if the text is not JSON. */
  public static JsonNode parse(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      String where =
          e.getLocation() == null
              ? ""
              : " at line "
                  + e.getLocation().getLineNr()
                  + ", column "
                  + e.getLocation().getColumnNr();
      String cause = String.valueOf(e.getOriginalMessage()).replaceAll("(?s)(: | \\().*", "");
      throw Refused.bad("bad-json", "this is not JSON" + where + ": " + cause);
    }
  }

  /** UTC, as events write it. */
  public static String time(long timeNs) {
    return new Times(ZoneOffset.UTC).utc(timeNs);
  }
}
