package dev.edict.cli;

import dev.edict.policy.RuleFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a rulebook. */
final class RuleOptions {
  @Option(
      names = "--venue",
      paramLabel = "NAME",
      description =
          "The venue. The default is named in policies.yaml; `plain` takes any symbol and has no venue rules.")
  @Nullable String venue;

  @Option(
      names = "--policies",
      paramLabel = "DIR",
      description = "Use this folder in place of the shipped policies.")
  Path policies = Home.resolve("policies");

  @Option(names = "--pack", paramLabel = "DIR", description = "Add a draft pack. Repeatable.")
  List<Path> packs = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Override one parameter everywhere. Repeatable.")
  Map<String, String> overrides = new LinkedHashMap<>();

  /** The venue's own packs, with no draft and no override. */
  RuleFiles shipped() {
    return RuleFiles.read(policies, venue);
  }

  RuleFiles files() {
    return shipped().withDrafts(packs).withOverrides(overrides);
  }
}
