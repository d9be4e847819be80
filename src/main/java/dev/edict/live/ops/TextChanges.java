package dev.edict.live.ops;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.edict.input.Printable;
import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import dev.edict.input.Yaml;
import dev.edict.live.log.Documents;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.policy.PackFiles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All that differs between the texts of two rule sets. It needs no list of keys, so it covers
 * whatever a pack or a venue file can say, and two digests that differ always give some file.
 */
record TextChanges(List<PackChange> packs, List<Declared> declarations, List<FileChange> files) {
  static final String VENUE = "venue.yaml";

  /** Dated changes show in the diff, and prose in the files. */
  private static final Set<String> SHOWN_ELSEWHERE = Set.of("changes", "assumptions", "notes");

  /** {@code change} is adds, replaces, removes, suspends or resumes. */
  record PackChange(String change, String id, String title, String version) {}

  /**
   * One key of a venue file or of a pack, other than its dated changes. A side that is empty does
   * not have it.
   *
   * @param name the entry, where the key holds a list of words or named entries
   */
  record Declared(String file, String key, String name, String before, String after) {}

  /** {@code lines} are those of a unified diff. */
  record FileChange(String file, List<String> lines) {}

  static TextChanges between(StoredRulebook before, StoredRulebook after) {
    TextChanges changes = new TextChanges(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    changes.compare(VENUE, tree(before.files().venueFile()), tree(after.files().venueFile()));
    Map<String, StoredRulebook.Entry> was = byId(before);
    Map<String, StoredRulebook.Entry> now = byId(after);
    for (String id : union(was.keySet(), now.keySet())) {
      changes.compare(id, was.get(id), now.get(id));
    }
    Map<String, String> oldTexts = texts(before);
    Map<String, String> newTexts = texts(after);
    for (String file : union(newTexts.keySet(), oldTexts.keySet())) {
      if (!Objects.equals(oldTexts.get(file), newTexts.get(file))) {
        changes.files.add(new FileChange(file, unified(oldTexts.get(file), newTexts.get(file))));
      }
    }
    return changes;
  }

  private void compare(
      String id, StoredRulebook.@Nullable Entry was, StoredRulebook.@Nullable Entry now) {
    JsonNode before = inForce(was);
    JsonNode after = inForce(now);
    String change;
    if (was == null || now == null) {
      change = was == null ? "adds" : "removes";
    } else if (was.suspended() != now.suspended()) {
      change = now.suspended() ? "suspends" : "resumes";
    } else if (!texts(was).equals(texts(now))) {
      change = "replaces";
    } else {
      return;
    }
    JsonNode named = tree(requireNonNull(now == null ? was : now).files().yaml());
    packs.add(
        new PackChange(change, id, named.path("title").asText(), named.path("version").asText()));
    compare(id, before, after);
  }

  private void compare(String file, JsonNode before, JsonNode after) {
    boolean both = !before.isEmpty() && !after.isEmpty();
    for (String key : union(keys(after), keys(before))) {
      Map<String, String> was = entries(before.path(key));
      Map<String, String> now = entries(after.path(key));
      for (String name : union(now.keySet(), was.keySet())) {
        // A whole pack's heading shows in the list of packs.
        if (!SHOWN_ELSEWHERE.contains(key)
            && (both || !name.isEmpty())
            && !Objects.equals(was.get(name), now.get(name))) {
          declarations.add(
              new Declared(
                  file, key, name, was.getOrDefault(name, ""), now.getOrDefault(name, "")));
        }
      }
    }
  }

  private static Map<String, String> entries(JsonNode value) {
    Map<String, String> entries = new LinkedHashMap<>();
    if (value.isObject()) {
      value
          .properties()
          .forEach(
              entry ->
                  entries.put(
                      entry.getKey(),
                      isBlank(entry.getValue()) ? "listed" : YamlTrees.inline(entry.getValue())));
    } else if (value.isArray()) {
      value.forEach(item -> entries.put(YamlTrees.inline(item), "listed"));
    } else if (!isBlank(value)) {
      entries.put("", YamlTrees.inline(value));
    }
    return entries;
  }

  private static boolean isBlank(JsonNode value) {
    return value.isEmpty() && value.asText().isEmpty();
  }

  /** Every part of the text that the digest covers, under a name that a reader knows. */
  private static Map<String, String> texts(StoredRulebook stored) {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put(VENUE, stored.files().venueFile().text());
    stored.entries().forEach(entry -> texts.putAll(texts(entry)));
    StringJoiner list = new StringJoiner("\n").add("venue " + stored.files().venue());
    stored
        .entries()
        .forEach(
            entry ->
                list.add(
                    entry.id()
                        + (entry.files().draft() ? ", added" : ", shipped")
                        + (entry.suspended() ? ", suspended" : "")));
    new TreeMap<>(stored.files().overrides())
        .forEach((name, value) -> list.add("set " + name + "=" + value));
    texts.put("(the packs, in order)", list.toString());
    return texts;
  }

  private static Map<String, String> texts(StoredRulebook.Entry entry) {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put(entry.id() + "/" + PackFiles.YAML, entry.files().yaml().text());
    new TreeMap<>(entry.files().rules())
        .forEach((name, file) -> texts.put(entry.id() + "/" + name, file.text()));
    return texts;
  }

  private static List<String> unified(@Nullable String before, @Nullable String after) {
    List<String> was = before == null ? List.of() : before.lines().toList();
    List<String> now = after == null ? List.of() : after.lines().toList();
    if (was.equals(now)) {
      return List.of(
          before == null || after == null ? "(an empty file)" : "(only its line ends differ)");
    }
    return UnifiedDiffUtils.generateUnifiedDiff("", "", was, DiffUtils.diff(was, now), 2).stream()
        .skip(2)
        .map(line -> Printable.of(line.replace("\t", "    ")))
        .toList();
  }

  private static JsonNode inForce(StoredRulebook.@Nullable Entry entry) {
    return entry == null || entry.suspended() ? Documents.object() : tree(entry.files().yaml());
  }

  private static JsonNode tree(SourceFile file) {
    return YamlTrees.json(Yaml.read(file, new Problems()));
  }

  private static Map<String, StoredRulebook.Entry> byId(StoredRulebook stored) {
    Map<String, StoredRulebook.Entry> entries = new LinkedHashMap<>();
    stored.entries().forEach(entry -> entries.put(entry.id(), entry));
    return entries;
  }

  private static List<String> keys(JsonNode tree) {
    return tree.propertyStream().map(Map.Entry::getKey).toList();
  }

  private static Set<String> union(Collection<String> first, Collection<String> second) {
    Set<String> all = new LinkedHashSet<>(first);
    all.addAll(second);
    return all;
  }
}
