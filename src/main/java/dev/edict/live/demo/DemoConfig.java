package dev.edict.live.demo;

import static java.util.Objects.requireNonNullElse;

import dev.edict.input.InputException;
import dev.edict.input.Problems;
import dev.edict.input.Scalars;
import dev.edict.input.SourceFile;
import dev.edict.input.Yaml;
import dev.edict.input.YamlFields;
import dev.edict.input.YamlNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a {@code demo.yaml} says. Its paths are from its own folder.
 *
 * @param packs in force from the start, beside the venue's own
 * @param draftDates for each date in the draft's files, how many trade dates from the start it
 *     becomes
 */
record DemoConfig(
    String venue,
    long seed,
    long pauseNs,
    List<Path> packs,
    Path participants,
    List<String> traders,
    List<Listing> markets,
    Path draft,
    String draftReason,
    Map<String, Long> draftDates) {
  /**
   * One simulated market.
   *
   * @param step how far apart the traders quote; a multiple of the tick
   * @param stops how many waiting stops they keep there, while the rules take them
   * @param phase empty to leave it open
   */
  record Listing(String instrument, BigDecimal price, BigDecimal step, long stops, String phase) {}

  /** Throws {@link InputException} with every fault. */
  static DemoConfig read(Path folder) {
    Problems problems = new Problems();
    SourceFile file = SourceFile.read(folder.resolve("demo.yaml"));
    YamlNode root = Yaml.read(file, problems);
    problems.throwIfErrors();
    if (root == null) {
      throw new InputException(file.name(), "the file is empty");
    }
    YamlFields fields =
        new YamlFields(root, "a demo", problems)
            .only("venue", "seed", "pause", "packs", "participants", "traders", "markets", "draft");
    YamlFields draft = fields.fields("draft").only("folder", "reason", "dates");
    YamlFields dates = draft.fields("dates");
    Map<String, Long> draftDates = new HashMap<>();
    dates
        .entries()
        .forEach(entry -> draftDates.put(entry.key().text(), count(dates, entry.key().text())));
    DemoConfig script =
        new DemoConfig(
            fields.requiredText("venue"),
            count(fields, "seed"),
            requireNonNullElse(fields.parse(fields.required("pause"), Scalars::duration), 0L),
            fields.scalars("packs").stream().map(pack -> folder.resolve(pack.text())).toList(),
            folder.resolve(fields.requiredText("participants")),
            fields.scalars("traders").stream().map(YamlNode.Scalar::text).toList(),
            fields.items("markets").stream()
                .map(item -> listing(new YamlFields(item, "a market", problems)))
                .toList(),
            folder.resolve(draft.requiredText("folder")),
            draft.text("reason"),
            draftDates);
    problems.throwIfErrors();
    if (script.traders.size() < 2 || script.markets.isEmpty()) {
      throw new InputException(file.name(), "a demo needs a market and two traders");
    }
    return script;
  }

  private static Listing listing(YamlFields fields) {
    fields.only("instrument", "price", "step", "stops", "phase");
    return new Listing(
        fields.requiredText("instrument"),
        decimal(fields, "price"),
        decimal(fields, "step"),
        count(fields, "stops"),
        fields.text("phase"));
  }

  private static long count(YamlFields fields, String key) {
    return requireNonNullElse(fields.parse(fields.optional(key), Scalars::count), 0L);
  }

  private static BigDecimal decimal(YamlFields fields, String key) {
    return requireNonNullElse(fields.parse(fields.required(key), Scalars::decimal), BigDecimal.ONE);
  }
}
