package dev.edict.live.fix.gateway;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import quickfix.ConfigError;
import quickfix.DataDictionary;
import quickfix.FieldType;

/** What the venue knows of one version of FIX. For any thread. */
final class FixVersion {

  private static final Map<String, FixVersion> LOADED = new ConcurrentHashMap<>();
  private static final Map<String, DataDictionary> FILES = new ConcurrentHashMap<>();

  private final DataDictionary own;
  private final DataDictionary standard;

  /** The 4.2 dictionary borrows a few messages and fields from it. */
  private final DataDictionary latest = file("FIX44.xml");

  private final Map<String, MessageLayout> layouts = new ConcurrentHashMap<>();

  private FixVersion(String name) {
    String file = name.replace(".", "") + ".xml";
    own = file("fix/edict-" + file);
    standard = file(file);
  }

  /** Takes one of {@link FixSessions#VERSIONS}. */
  static FixVersion named(String name) {
    return LOADED.computeIfAbsent(name, FixVersion::new);
  }

  /** Whether the standard has such a message, or leaves the type to its users. */
  boolean isType(String type) {
    return own.isMsgType(type) || standard.isMsgType(type) || type.startsWith("U");
  }

  /** Null for a message that the venue does not read. */
  @Nullable MessageLayout layout(String type) {
    return own.isMsgType(type)
        ? layouts.computeIfAbsent(
            type, unused -> MessageLayout.of(type, own, List.of(standard, latest)))
        : null;
  }

  boolean isHeader(int tag) {
    return latest.isHeaderField(tag);
  }

  /** Null for a field that the venue does not read. */
  @Nullable FieldType typeOf(int tag) {
    return own.getFieldType(tag);
  }

  /** Whether the value may hold any byte, and so has its length in the field before. */
  boolean isData(int tag) {
    return latest.isDataField(tag);
  }

  /** Null for a tag that the standard does not have. */
  @Nullable String standardName(int tag) {
    return latest.getFieldName(tag);
  }

  boolean isValue(int tag, String value) {
    DataDictionary source = standard.isField(tag) ? standard : latest;
    return source.isFieldValue(tag, value);
  }

  private static DataDictionary file(String resource) {
    return FILES.computeIfAbsent(
        resource,
        unused -> {
          try (InputStream in = FixVersion.class.getResourceAsStream("/" + resource)) {
            return new DataDictionary(in);
          } catch (ConfigError | IOException e) {
            throw new IllegalStateException(e);
          }
        });
  }
}
