package dev.edict.live.fix.state;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One field's FIX codes, beside the order file's words for them. */
public final class FixCodes {
  public static final FixCodes SIDES = new FixCodes(Map.of("1", "buy", "2", "sell"));
  public static final FixCodes TYPES =
      new FixCodes(Map.of("1", "market", "2", "limit", "3", "stop", "4", "stop-limit"));
  public static final FixCodes TIFS =
      new FixCodes(Map.of("0", "day", "1", "gtc", "3", "ioc", "4", "fok", "6", "gtd"));

  private final Map<String, String> words;
  private final Map<String, String> codes = new HashMap<>();

  private FixCodes(Map<String, String> words) {
    this.words = words;
    words.forEach((code, word) -> codes.put(word, code));
  }

  /** Null if the venue does not offer it. */
  public @Nullable String word(String code) {
    return words.get(code);
  }

  /** A code that had no word is given back as it came, so that a refusal can echo it. */
  String code(String word) {
    return codes.getOrDefault(word, word);
  }
}
