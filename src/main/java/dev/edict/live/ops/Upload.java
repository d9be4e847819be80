package dev.edict.live.ops;

import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import dev.edict.input.Yaml;
import dev.edict.input.YamlFields;
import dev.edict.input.YamlNode;
import dev.edict.live.log.Refused;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.policy.PackFiles;
import dev.edict.policy.RuleFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The files that an author stages, sorted into packs, scenarios and perhaps a venue file. */
final class Upload {
  private static final Pattern RULE_FILE =
      Pattern.compile("[^/\\\\\\p{Cntrl}.][^/\\\\\\p{Cntrl}]{0,99}\\.drl");

  private final Map<String, SourceFile> files = new TreeMap<>();
  private final List<String> changed = new ArrayList<>();

  /** Takes each file's text by its path, with {@code /} between folders. */
  Upload(Map<String, String> texts) {
    texts.forEach(
        (given, text) -> {
          boolean isPack = PackFiles.YAML_NAME.matcher(nameOf(given)).matches();
          String path = isPack ? folderOf(given) + PackFiles.YAML : given;
          if (files.put(path, new SourceFile(given, text)) != null) {
            throw Refused.bad("bad-file", "`" + path + "` is given twice, in two spellings");
          }
        });
    for (String path : files.keySet()) {
      String name = nameOf(path);
      boolean inPack = files.containsKey(folderOf(path) + PackFiles.YAML);
      if (!(name.equals(PackFiles.YAML)
          || name.equals("venue.yaml")
          || name.endsWith(".feature")
          || (inPack && RULE_FILE.matcher(name).matches()))) {
        throw Refused.bad(
            "bad-file",
            "`"
                + path
                + "` is not a pack.yaml, a .drl file beside one, a .feature file or a venue.yaml");
      }
    }
  }

  List<SourceFile> features() {
    return files.values().stream().filter(file -> file.name().endsWith(".feature")).toList();
  }

  /** The ids of the packs that {@link #over} found to be new or different. */
  List<String> changed() {
    return changed;
  }

  /** The edition with these packs added, each standing in for any of the same id. */
  StoredRulebook over(StoredRulebook base) {
    List<StoredRulebook.Entry> entries = new ArrayList<>(base.entries());
    RuleFiles venue = base.files();
    Set<String> seen = new HashSet<>();
    for (SourceFile file : files.values()) {
      if (PackFiles.YAML_NAME.matcher(nameOf(file.name())).matches()) {
        StoredRulebook.Entry entry = new StoredRulebook.Entry(idOf(file), pack(file), false);
        int index = entries.stream().map(StoredRulebook.Entry::id).toList().indexOf(entry.id());
        // A second pack of one id is added beside the first, for the check to refuse.
        if (!seen.add(entry.id()) || index < 0) {
          entries.add(entry);
          changed.add(entry.id());
        } else if (!texts(entries.get(index).files()).equals(texts(entry.files()))) {
          entries.set(index, entry);
          changed.add(entry.id());
        }
      } else if (nameOf(file.name()).equals("venue.yaml")
          && !file.text().equals(venue.venueFile().text())) {
        venue = new RuleFiles(venue.venue(), file, List.of(), venue.overrides());
        changed.add("venue.yaml");
      }
    }
    if (changed.isEmpty()) {
      throw Refused.conflict(
          "no-change", "these files hold no pack that the venue does not already have");
    }
    return new StoredRulebook(venue, entries);
  }

  private PackFiles pack(SourceFile yaml) {
    Map<String, SourceFile> rules = new TreeMap<>();
    files.forEach(
        (path, file) -> {
          if (path.endsWith(".drl") && folderOf(path).equals(folderOf(yaml.name()))) {
            rules.put(nameOf(path), file);
          }
        });
    return new PackFiles(yaml, rules, true);
  }

  /** A pack with no id goes by its path, until the check refuses it. */
  private static String idOf(SourceFile yaml) {
    Problems unheeded = new Problems();
    YamlNode root = Yaml.read(yaml, unheeded);
    String id = root == null ? "" : new YamlFields(root, "a pack", unheeded).text("id");
    return id.isEmpty() ? yaml.name() : id;
  }

  private static Map<String, String> texts(PackFiles pack) {
    Map<String, String> texts = new HashMap<>(Map.of(PackFiles.YAML, pack.yaml().text()));
    pack.rules().forEach((name, file) -> texts.put(name, file.text()));
    return texts;
  }

  private static String folderOf(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  private static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
