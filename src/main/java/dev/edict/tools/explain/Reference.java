package dev.edict.tools.explain;

import dev.edict.core.EnumNames;
import dev.edict.drl.FactModel;
import dev.edict.drl.Topic;
import dev.edict.input.Printable;
import dev.edict.policy.Declaration;
import dev.edict.policy.Pack;
import dev.edict.policy.Policy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The page, in Markdown, of every parameter that the packs declare and all that a rule can use. */
public final class Reference {
  private final StringBuilder page = new StringBuilder();

  private Reference() {}

  public static String markdown(List<Policy> policies) {
    Reference reference = new Reference();
    reference.page.append(
        """
        # Reference: parameters, facts and actions

        `edict reference` writes this page from the declarations. [Packs](packs.md) says how to use them.
        """);
    reference.parameters(policies);
    reference.facts();
    reference.actions();
    return reference.page.toString();
  }

  private void parameters(List<Policy> policies) {
    Map<Pack, List<String>> venues = new TreeMap<>(Comparator.comparing(Pack::id));
    for (Policy policy : policies) {
      policy.packs().stream()
          .filter(pack -> !pack.parameters().isEmpty())
          .forEach(
              pack ->
                  venues
                      .computeIfAbsent(pack, unused -> new ArrayList<>())
                      .add(policy.files().venue()));
    }
    page.append("\n## Parameters\n");
    venues.forEach(
        (pack, names) -> {
          table(
              "`" + pack.id() + "`",
              text(pack.title()) + ". In " + codes(names) + ".",
              "Parameter",
              "Type",
              "Default",
              "Meaning");
          for (Declaration declared : pack.parameters()) {
            String type =
                declared.choices().isEmpty()
                    ? EnumNames.of(declared.type())
                    : "one of " + codes(declared.choices());
            row(
                "`" + declared.name() + "`",
                type + (declared.unit().isEmpty() ? "" : ", in " + text(declared.unit())),
                text(declared.initial().text()),
                text(declared.description()));
          }
        });
  }

  private void facts() {
    page.append("\n## Facts\n");
    for (FactModel.Fact fact : FactModel.facts().values()) {
      String seenBy =
          fact.topics().stream()
              .filter(topic -> topic != Topic.COVER)
              .map(Topic::word)
              .collect(Collectors.joining(", "));
      table(fact.name(), fact.doc() + " Seen by " + seenBy + " rules.", "Field", "Type", "Meaning");
      for (FactModel.Field field : fact.fields().values()) {
        row(
            "`" + field.name() + "`",
            field.words().isEmpty() ? field.type() : "one of " + codes(field.words()),
            field.doc());
      }
    }
  }

  private void actions() {
    page.append("\n## Actions\n");
    actions(
        "Instrument rules", "These hold for a whole book.", verb -> verb.topic() == Topic.TERMS);
    actions(
        "Handling and order rules",
        "These hold for one kind of request.",
        verb -> verb.topic() == Topic.HANDLING);
    actions("Conduct rules", "The trade stands.", verb -> verb.target().equals("findings"));
    actions(
        "Messages",
        "These make text for any rule's message.",
        verb -> verb.target().equals("show"));
    page.append(
        "\nTexts, lists and prices also have these methods: "
            + codes(FactModel.VALUE_METHODS)
            + ".\n");
  }

  private void actions(String title, String introduction, Predicate<FactModel.Verb> wanted) {
    table(title, introduction, "Action", "Effect");
    FactModel.verbs().values().stream()
        .filter(wanted)
        .forEach(verb -> row("`" + verb.signature() + "`", verb.doc()));
  }

  private void table(String title, String introduction, String... headings) {
    page.append("\n### ").append(title).append("\n\n").append(introduction).append("\n\n");
    row(headings);
    page.append("|---".repeat(headings.length)).append("|\n");
  }

  private void row(String... cells) {
    Arrays.stream(cells)
        .forEach(cell -> page.append("| ").append(cell.replace("|", "\\|")).append(' '));
    page.append("|\n");
  }

  private static String codes(List<String> names) {
    return names.stream()
        .map(name -> "`" + Printable.of(name) + "`")
        .collect(Collectors.joining(", "));
  }

  /** An author's words, on one line and with no markup. */
  private static String text(String words) {
    return Printable.of(words.replaceAll("\\s+", " ")).replace("<", "&lt;");
  }
}
