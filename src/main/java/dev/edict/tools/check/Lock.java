package dev.edict.tools.check;

import static java.util.Objects.requireNonNullElse;

import dev.edict.input.Problems;
import dev.edict.input.Scalars;
import dev.edict.input.SourceFile;
import dev.edict.input.Yaml;
import dev.edict.input.YamlFields;
import dev.edict.input.YamlNode;
import dev.edict.policy.Pack;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** The version and digest of each shipped pack, so that one version never means two things. */
public final class Lock {
  /** Its name, in the folder of policies. */
  public static final String FILE = "packs.lock";

  private static final long FORMAT = 1;

  private record Entry(long version, String digest) {}

  private final Map<String, Entry> entries = new TreeMap<>();

  private Lock() {}

  /** An absent file locks nothing. Faults in the file are added to {@code problems}. */
  public static Lock read(Path policies, Problems problems) {
    Lock lock = new Lock();
    Path path = policies.resolve(FILE);
    YamlNode root = Files.exists(path) ? Yaml.read(SourceFile.read(path), problems) : null;
    if (root == null) {
      return lock;
    }
    YamlFields file = new YamlFields(root, "a lock file", problems).only("format", "packs");
    Long format = file.parse(file.required("format"), Scalars::count);
    if (format != null && format != FORMAT) {
      problems.add(
          file.place()
              .error(
                  "out-of-range", "this release reads lock format " + FORMAT + ", not " + format));
      return lock;
    }
    for (YamlNode.Entry entry : file.fields("packs").entries()) {
      YamlFields pack =
          new YamlFields(entry.value(), "a locked pack", problems).only("version", "digest");
      Long version = pack.parse(pack.required("version"), Scalars::count);
      lock.entries.put(
          entry.key().text(),
          new Entry(requireNonNullElse(version, 0L), pack.requiredText("digest")));
    }
    return lock;
  }

  /** Two packs of one id and different content cannot both be locked, and are reported. */
  public static Lock of(Collection<Pack> packs, Problems problems) {
    Lock lock = new Lock();
    for (Pack pack : packs) {
      Entry entry = new Entry(pack.version(), pack.digest());
      Entry twin = lock.entries.putIfAbsent(pack.id(), entry);
      if (twin != null && !twin.equals(entry)) {
        problems.add(
            pack.versionPlace()
                .error(
                    "repeated-key",
                    "another venue has a different pack with the id `" + pack.id() + "`")
                .withHelp("the lock knows packs by id, so give each its own"));
      }
    }
    return lock;
  }

  /** Whether the pack is just as it was locked. */
  public boolean holds(Pack pack) {
    return new Entry(pack.version(), pack.digest()).equals(entries.get(pack.id()));
  }

  /** The lowest version that the pack's present content may have. */
  public long lowestVersion(Pack pack) {
    Entry entry = entries.get(pack.id());
    return entry == null ? 0 : entry.version() + (entry.digest().equals(pack.digest()) ? 0 : 1);
  }

  /** A draft is held to the lock only if it stands in for a locked pack. */
  public void verify(Pack pack, Problems problems) {
    Entry entry = entries.get(pack.id());
    boolean draft = pack.files().draft();
    if (entry != null && pack.version() < lowestVersion(pack)) {
      String fault =
          pack.version() == entry.version()
              ? "has changed, and its version is still " + pack.version()
              : "is locked at version " + entry.version() + ", and a version never goes back";
      problems.add(
          pack.versionPlace()
              .error("stale-version", "`" + pack.id() + "` " + fault)
              .withHelp(
                  "write `version: "
                      + lowestVersion(pack)
                      + "`"
                      + (draft ? "" : " and run `edict lock`; `edict lock --raise` does both")));
    } else if (!draft && !holds(pack)) {
      problems.add(
          pack.versionPlace()
              .warning(
                  "not-locked",
                  "version " + pack.version() + " of `" + pack.id() + "` is not in " + FILE)
              .withHelp("run `edict lock`"));
    }
  }

  /** The file's content. */
  public String text() {
    StringBuilder out =
        new StringBuilder("# Written by `edict lock`.\nformat: " + FORMAT + "\npacks:\n");
    entries.forEach(
        (id, entry) ->
            out.append(
                "  \"%s\":\n    version: %s\n    digest: %s\n"
                    .formatted(id, entry.version(), entry.digest())));
    return out.toString();
  }
}
