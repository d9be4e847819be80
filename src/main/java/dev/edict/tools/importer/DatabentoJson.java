package dev.edict.tools.importer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads Databento's JSON: an object for each record, one to a line, spread out or in a list. */
final class DatabentoJson {
  private static final Pattern START = Pattern.compile("[^\\p{Graph}]*(\\[\\s*)?\\{\\s*\"");
  private static final int LONGEST_VALUE = 1_024;
  private static final int DEEPEST = 32;
  private static final String MAPPED_SYMBOL = "stype_out_symbol";
  private static final Set<String> OTHER_KEYS =
      Set.of("rtype", "ts_recv", "publisher_id", "instrument_id", "flags", "symbol", MAPPED_SYMBOL);
  private static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(LONGEST_VALUE)
                  .maxNestingDepth(DEEPEST)
                  .build())
          .build();

  private final String file;
  private final Output out;
  private final MboFeed feed;
  private final MboText text = new MboText();
  private final Map<String, String> fields = new HashMap<>();
  private final Map<String, String> mapped = new HashMap<>();
  private boolean priceQuoted;

  DatabentoJson(String file, Output out, String statedSymbol) {
    this.file = file;
    this.out = out;
    feed = new MboFeed(out, statedSymbol);
  }

  /** Whether a file, in any encoding, starts as JSON. */
  static boolean isIn(byte[] start) {
    return START
        .matcher(new String(start, StandardCharsets.ISO_8859_1).replace("\0", ""))
        .lookingAt();
  }

  void read(Reader reader) throws IOException {
    JsonParser json = JSON.createParser(reader);
    int line = 1;
    try (json) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        line = json.currentTokenLocation().getLineNr();
        if (token == JsonToken.START_OBJECT) {
          readFields(json);
          take();
        } else if (token.isScalarValue()) {
          throw new BadValue("syntax", "a record must be an object", "");
        }
      }
      feed.finish();
    } catch (BadValue e) {
      throw new InputException(e.at(file, line, 1, ""));
    } catch (JsonProcessingException e) {
      String fault =
          e instanceof JsonEOFException
              ? "the file is cut short"
              : "this is not JSON: " + e.getOriginalMessage().replaceFirst("(?s)(:| \\().*", "");
      int at = e.getLocation() == null ? line : e.getLocation().getLineNr();
      throw new InputException(Problem.at(file, at, 1, "syntax", fault));
    }
  }

  /** The fields of the record's header, `hd`, count as its own. */
  private void readFields(JsonParser json) throws IOException {
    fields.clear();
    for (int depth = 1; depth > 0; ) {
      JsonToken token = json.nextToken();
      String key = json.currentName();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (token.isScalarValue()
          && key != null
          && (MboText.NEEDED.contains(key) || OTHER_KEYS.contains(key))) {
        fields.put(key, token == JsonToken.VALUE_NULL ? "" : json.getText());
        priceQuoted = key.equals("price") ? token == JsonToken.VALUE_STRING : priceQuoted;
      }
    }
  }

  private void take() {
    String instrument = fields.getOrDefault("instrument_id", "");
    if (fields.containsKey(MAPPED_SYMBOL)) {
      Importer.checkLiveOrders(mapped.size());
      mapped.put(instrument, fields.get(MAPPED_SYMBOL));
    } else if (!fields.containsKey("order_id") && !"160".equals(fields.get("rtype"))) {
      out.leftOut.count(Dbn.OTHER_SCHEMAS);
    } else {
      for (String key : MboText.NEEDED) {
        if (!fields.containsKey(key)) {
          throw new BadValue("missing-key", "the record lacks " + key, "");
        }
      }
      if (fields.getOrDefault("symbol", "").isEmpty()) {
        fields.put("symbol", mapped.getOrDefault(instrument, ""));
      }
      // Raw prices are quoted. A bare whole number is raw only if it is too long to be a price.
      String price = fields.getOrDefault("price", "");
      boolean billionths = !price.contains(".") && (priceQuoted || price.length() > 7);
      feed.add(text.read(key -> fields.getOrDefault(key, ""), billionths));
    }
  }
}
