package dev.edict.policy;

import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import dev.edict.input.Yaml;
import dev.edict.input.YamlFields;
import dev.edict.input.YamlNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All the text that a rulebook is made from. Once it is read, nothing looks at the disk again.
 *
 * @param overrides values that beat every pack, by parameter
 */
public record RuleFiles(
    String venue, SourceFile venueFile, List<PackFiles> packs, Map<String, String> overrides) {
  private static final String VENUE_FILE = "venue.yaml";

  /**
   * Reads a venue's packs, and those of the folders that it includes.
   *
   * @param venue null for the default that {@code policies.yaml} names
   */
  public static RuleFiles read(Path policies, @Nullable String venue) {
    String name = venue == null ? defaultVenue(policies) : venue;
    List<String> venues = venues(policies);
    if (!venues.contains(name)) {
      throw new InputException(
          Problem.in(
                  SourceFile.display(policies), "unknown-venue", "there is no venue `" + name + "`")
              .suggesting(name, venues));
    }
    SourceFile venueFile = SourceFile.read(policies.resolve(name).resolve(VENUE_FILE));
    List<Path> folders = new ArrayList<>();
    for (YamlNode.Scalar include : VenueFile.includes(venueFile)) {
      Path folder = policies.resolve(include.text());
      if (!list(policies).contains(folder)) {
        throw new InputException(
            include
                .place()
                .error(
                    "unknown-folder",
                    "there is no folder `" + include.text() + "` beside this venue's"));
      }
      folders.add(folder);
    }
    folders.add(policies.resolve(name));
    List<PackFiles> packs =
        folders.stream()
            .flatMap(folder -> list(folder).stream())
            .filter(Files::isDirectory)
            .map(folder -> PackFiles.read(folder, false))
            .toList();
    return new RuleFiles(name, venueFile, packs, Map.of());
  }

  /** The names of the folders that hold a venue. */
  public static List<String> venues(Path policies) {
    return list(policies).stream()
        .filter(folder -> Files.isRegularFile(folder.resolve(VENUE_FILE)))
        .map(folder -> folder.getFileName().toString())
        .toList();
  }

  /** Adds drafts. One with the id of a pack that is already here stands in for it. */
  public RuleFiles withDrafts(List<Path> folders) {
    List<PackFiles> all = new ArrayList<>(packs);
    folders.forEach(folder -> all.add(PackFiles.read(folder, true)));
    return new RuleFiles(venue, venueFile, List.copyOf(all), overrides);
  }

  public RuleFiles withOverrides(Map<String, String> more) {
    Map<String, String> all = new TreeMap<>(overrides);
    all.putAll(more);
    return new RuleFiles(venue, venueFile, packs, all);
  }

  private static String defaultVenue(Path policies) {
    List<String> venues = venues(policies);
    Path file = policies.resolve("policies.yaml");
    if (!Files.exists(file) && venues.size() == 1) {
      return venues.get(0);
    }
    Problems problems = new Problems();
    YamlNode root = Yaml.read(SourceFile.read(file), problems);
    String name =
        root == null
            ? ""
            : new YamlFields(root, "policies.yaml", problems)
                .only("default-venue")
                .requiredText("default-venue");
    problems.throwIfErrors();
    return name;
  }

  /** A folder's entries by name, without the hidden ones. */
  static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !entry.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw InputException.unreadable(SourceFile.display(folder), e);
    }
  }
}
