package dev.edict.live.rulehistory;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.input.Nearest;
import dev.edict.input.Sha256;
import dev.edict.input.SourceFile;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.policy.PackFiles;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The whole text of a rulebook, for all dates, as the log holds it. Its digest is what a second
 * person approves. Immutable.
 */
public final class StoredRulebook {
  /** A pack. A suspended one is kept, but takes no part. */
  public record Entry(String id, PackFiles files, boolean suspended) {}

  private static final int FORMAT = 1;

  private final RuleFiles files;
  private final List<Entry> entries;
  private final String text;
  private final String digest;

  /** Takes the venue file and the overrides from {@code venue}, and the packs from the entries. */
  public StoredRulebook(RuleFiles venue, List<Entry> entries) {
    this(venue, entries, write(venue, entries));
  }

  private StoredRulebook(RuleFiles venue, List<Entry> entries, String text) {
    this.entries = List.copyOf(entries);
    this.text = text;
    digest = Sha256.of(text);
    files =
        new RuleFiles(
            venue.venue(),
            venue.venueFile(),
            entries.stream().filter(entry -> !entry.suspended).map(Entry::files).toList(),
            venue.overrides());
  }

  public static StoredRulebook of(Policy policy) {
    return new StoredRulebook(
            policy.files(),
            policy.packs().stream().map(pack -> new Entry(pack.id(), pack.files(), false)).toList())
        .renamed();
  }

  /**
   * The same text, with file names that say nothing of the machine that they were read on. Drafts
   * go last, as they do wherever packs are read from folders.
   */
  public StoredRulebook renamed() {
    SourceFile venueFile = new SourceFile(files.venue() + "/venue.yaml", files.venueFile().text());
    return new StoredRulebook(
        new RuleFiles(files.venue(), venueFile, List.of(), files.overrides()),
        entries.stream()
            .sorted(Comparator.comparing(entry -> entry.files.draft()))
            .map(entry -> new Entry(entry.id, renamed(entry.id, entry.files), entry.suspended))
            .toList());
  }

  private static PackFiles renamed(String id, PackFiles pack) {
    Map<String, SourceFile> rules = new TreeMap<>();
    pack.rules()
        .forEach((name, file) -> rules.put(name, new SourceFile(id + "/" + name, file.text())));
    return new PackFiles(
        new SourceFile(id + "/" + PackFiles.YAML, pack.yaml().text()), rules, pack.draft());
  }

  /** Reads what {@link #text} gave. */
  public static StoredRulebook parse(String text) {
    JsonNode json = Documents.parse(text);
    Map<String, String> overrides = new TreeMap<>();
    json.path("set").properties().forEach(e -> overrides.put(e.getKey(), e.getValue().asText()));
    List<Entry> entries = new ArrayList<>();
    for (JsonNode pack : json.path("packs")) {
      Map<String, SourceFile> rules = new TreeMap<>();
      pack.path("rules").properties().forEach(e -> rules.put(e.getKey(), source(e.getValue())));
      PackFiles files =
          new PackFiles(source(pack.path("yaml")), rules, pack.path("draft").asBoolean());
      entries.add(new Entry(pack.path("id").asText(), files, pack.path("suspended").asBoolean()));
    }
    RuleFiles venue =
        new RuleFiles(json.path("venue").asText(), source(json.path("file")), List.of(), overrides);
    return new StoredRulebook(venue, entries, text);
  }

  /** The packs that take part. */
  public RuleFiles files() {
    return files;
  }

  public List<Entry> entries() {
    return entries;
  }

  public String text() {
    return text;
  }

  public String digest() {
    return digest;
  }

  public List<String> suspended() {
    return entries.stream().filter(Entry::suspended).map(Entry::id).toList();
  }

  /** This edition with one pack suspended or resumed. */
  public StoredRulebook withSuspended(String id, boolean suspended) {
    List<String> ids = entries.stream().map(Entry::id).toList();
    int index = ids.indexOf(id);
    if (index < 0) {
      throw Refused.notFound("there is no pack `" + id + "`; " + Nearest.advice(id, ids));
    }
    if (entries.get(index).suspended == suspended) {
      throw Refused.conflict(
          "no-change", id + (suspended ? " is already" : " is not") + " suspended");
    }
    List<Entry> changed = new ArrayList<>(entries);
    changed.set(index, new Entry(id, entries.get(index).files, suspended));
    return new StoredRulebook(files, changed);
  }

  private static String write(RuleFiles venue, List<Entry> entries) {
    ObjectNode json = Documents.object().put("format", FORMAT).put("venue", venue.venue());
    json.set("file", json(venue.venueFile()));
    ObjectNode overrides = json.putObject("set");
    new TreeMap<>(venue.overrides()).forEach(overrides::put);
    ArrayNode packs = json.putArray("packs");
    for (Entry entry : entries) {
      ObjectNode pack = packs.addObject().put("id", entry.id);
      pack.put("draft", entry.files.draft()).put("suspended", entry.suspended);
      pack.set("yaml", json(entry.files.yaml()));
      ObjectNode rules = pack.putObject("rules");
      new TreeMap<>(entry.files.rules()).forEach((name, file) -> rules.set(name, json(file)));
    }
    return json.toString();
  }

  private static ObjectNode json(SourceFile file) {
    return Documents.object().put("name", file.name()).put("text", file.text());
  }

  private static SourceFile source(JsonNode json) {
    return new SourceFile(json.path("name").asText(), json.path("text").asText());
  }
}
