package dev.edict.live.ops;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import dev.edict.live.rulehistory.StoredRulebook;
import dev.edict.tools.explain.Diff;
import dev.edict.tools.explain.Subject;
import dev.edict.tools.report.Records;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A change of rule set in a few plain sentences, for its approver to read first. */
final class ChangeSummary {
  private static final int MOST_OF_A_KIND = 5;
  private static final int MOST_IN_A_SENTENCE = 3;

  private ChangeSummary() {}

  /** Adds {@code summary}, {@code declarations} and {@code files} to a report. */
  static void addTo(
      ObjectNode report, StoredRulebook before, StoredRulebook after, List<Diff> diffs) {
    TextChanges text = TextChanges.between(before, after);
    report.set("summary", Documents.strings(of(text, diffs)));
    report.set("declarations", Documents.parse(Records.line(text.declarations())));
    report.set("files", Documents.parse(Records.line(text.files())));
  }

  static List<String> of(TextChanges text, List<Diff> diffs) {
    List<String> packs =
        text.packs().stream()
            .map(
                pack ->
                    "It "
                        + pack.change()
                        + " the pack "
                        + pack.id()
                        + (pack.change().equals("replaces")
                            ? " with version " + pack.version()
                            : "")
                        + ", “"
                        + pack.title()
                        + "”.")
            .toList();
    List<String> effects = new ArrayList<>(ofVenue(text));
    effects.addAll(brief(ofPacks(text), "packs change their declarations"));
    effects.addAll(brief(dated(diffs), "groups of markets change"));
    if (effects.isEmpty()) {
      effects.add(
          "No value, rule or declaration differs from today on. Only the text does, or the rules of past dates.");
    }
    return Stream.concat(brief(packs, "packs change").stream(), effects.stream()).toList();
  }

  private static List<String> ofVenue(TextChanges text) {
    Map<String, List<String>> phrases = new LinkedHashMap<>();
    for (TextChanges.Declared one : text.declarations()) {
      String whose = "the venue's " + one.key() + ".";
      if (!one.file().equals(TextChanges.VENUE)) {
        continue;
      }
      if (one.name().isEmpty()) {
        phrases.put(
            "It changes the venue's " + one.key() + " %s.",
            List.of("from " + orNone(one.before()) + " to " + orNone(one.after())));
      } else {
        phrases
            .computeIfAbsent(
                (one.after().isEmpty() ? "It takes %s out of " : "It adds %s to ") + whose,
                unused -> new ArrayList<>())
            .add(one.name());
      }
    }
    return phrases.entrySet().stream()
        .map(one -> one.getKey().replace("%s", some(one.getValue(), 2 * MOST_IN_A_SENTENCE, ", ")))
        .toList();
  }

  /** A sentence for each pack. */
  private static List<String> ofPacks(TextChanges text) {
    Map<String, Map<String, List<String>>> packs = new LinkedHashMap<>();
    for (TextChanges.Declared one : text.declarations()) {
      if (!one.file().equals(TextChanges.VENUE) && !one.name().isEmpty()) {
        String verb =
            one.before().isEmpty() ? "new " : one.after().isEmpty() ? "dropped " : "altered ";
        packs
            .computeIfAbsent(one.file(), unused -> new LinkedHashMap<>())
            .computeIfAbsent(verb + one.key(), unused -> new ArrayList<>())
            .add(one.name());
      }
    }
    return packs.entrySet().stream()
        .map(
            pack ->
                pack.getValue().entrySet().stream()
                    .map(
                        kind ->
                            kind.getKey()
                                + " ("
                                + some(kind.getValue(), MOST_IN_A_SENTENCE, ", ")
                                + ")")
                    .collect(Collectors.joining(", ", "The pack " + pack.getKey() + " has ", ".")))
        .toList();
  }

  /** Each date gives only what the date before it did not. */
  private static List<String> dated(List<Diff> diffs) {
    List<String> sentences = new ArrayList<>();
    List<Diff.Entry> earlier = List.of();
    for (Diff diff : diffs) {
      Map<String, List<String>> places = new LinkedHashMap<>();
      for (Diff.Entry entry : diff.entries()) {
        if (!earlier.contains(entry) && entry.kind() != Subject.PRODUCT) {
          places.computeIfAbsent(entry.where(), unused -> new ArrayList<>()).add(phrase(entry));
        }
      }
      places.forEach(
          (where, phrases) ->
              sentences.add(
                  "From "
                      + diff.firstDate()
                      + ", "
                      + (where.equals("everywhere")
                          ? where
                          : "in "
                              + some(List.of(where.split(", ", -1)), 2 * MOST_IN_A_SENTENCE, ", "))
                      + ": "
                      + some(phrases, MOST_IN_A_SENTENCE, "; ")
                      + "."));
      if (diff.entries().isEmpty()) {
        sentences.add("From " + diff.firstDate() + " the two rule sets agree again.");
      }
      earlier = diff.entries();
    }
    return sentences;
  }

  private static String phrase(Diff.Entry entry) {
    return switch (entry.kind()) {
      case RULE -> "the rule “" + entry.name() + "” is " + entry.after();
      case CLAUSE -> "“" + entry.name() + "” cites " + entry.after();
      default ->
          entry.name() + " goes from " + orNone(entry.before()) + " to " + orNone(entry.after());
    };
  }

  private static String orNone(String value) {
    return value.isEmpty() ? "none" : value;
  }

  private static String some(List<String> parts, int most, String between) {
    return parts.size() <= most + 1
        ? String.join(between, parts)
        : String.join(between, parts.subList(0, most))
            + between
            + "and "
            + (parts.size() - most)
            + " more";
  }

  private static List<String> brief(List<String> sentences, String rest) {
    if (sentences.size() <= MOST_OF_A_KIND + 1) {
      return sentences;
    }
    List<String> few = new ArrayList<>(sentences.subList(0, MOST_OF_A_KIND));
    few.add((sentences.size() - MOST_OF_A_KIND) + " more " + rest + ", as listed below.");
    return few;
  }
}
