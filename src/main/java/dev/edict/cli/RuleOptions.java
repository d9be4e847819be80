package dev.edict.cli;

import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.TradingCalendar;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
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

  /**
   * What a command that covers the whole folder works on: the venue that is named, or else every
   * one. Drafts and overrides go with the default venue.
   */
  List<RuleFiles> everyVenue() {
    RuleFiles chosen = files();
    return venue != null
        ? List.of(chosen)
        : RuleFiles.venues(policies).stream()
            .map(name -> name.equals(chosen.venue()) ? chosen : RuleFiles.read(policies, name))
            .toList();
  }

  /** The trade date that the venue has now reached. */
  static LocalDate today(Policy policy) {
    return policy.venue().calendar().tradeDate(TradingCalendar.nanos(Instant.now()));
  }

  RuleFiles files() {
    return shipped().withDrafts(packs).withOverrides(overrides);
  }
}
