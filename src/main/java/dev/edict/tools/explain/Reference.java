package dev.edict.tools.explain;

import dev.edict.core.EnumNames;
import dev.edict.drl.Verb;
import dev.edict.drl.facts.FactField;
import dev.edict.drl.facts.FactType;
import dev.edict.drl.facts.Topic;
import dev.edict.drl.facts.Vocabulary;
import dev.edict.drl.tree.Operator;
import dev.edict.drl.tree.PhraseTyper;
import dev.edict.drl.values.Declaration;
import dev.edict.input.Printable;
import dev.edict.policy.Pack;
import dev.edict.policy.Policy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
    for (FactType fact : Vocabulary.plain().facts().values()) {
      String seenBy =
          fact.topics().stream().sorted().map(Topic::word).collect(Collectors.joining(", "));
      String introduction = fact.doc() + " Seen by " + seenBy + " rules.";
      if (fact.fields().isEmpty() || fact.name().equals("Counterparty")) {
        heading(fact.name(), introduction);
        continue;
      }
      table(fact.name(), introduction, "Field", "Type", "Meaning");
      for (FactField field : fact.fields().values()) {
        String type = field.name().equals("value") ? "as declared" : field.type().word();
        row(
            "`" + field.name() + "`",
            field.words().isEmpty() ? type : "one of " + codes(field.words()),
            field.doc());
      }
    }
  }

  private void actions() {
    page.append(
        "\n## Actions\n\nAn argument with `?` may be left out, with those after it. One with `...` may be repeated.\n");
    actions("On an instrument", "These hold for a whole book.", Verb.Effects.INSTRUMENT);
    actions(
        "On a request",
        "In a handling rule these hold for one kind of request, and in an order rule for that request alone.",
        Verb.Effects.ADMISSION,
        Verb.Effects.RUNNING);
    actions(
        "On an order's terms",
        "For a new order or an amendment. Such a rule is asked first, and decides nothing else about the request. The checks and the other rules see the changed terms, and the event names the rule.",
        Verb.Effects.TERMS);
    actions(
        "On the entry checks",
        "An order rule that takes one of these is asked before the checks.",
        Verb.Effects.ENTRY);
    actions(
        "On a market",
        "For market rules and order rules. Each action of `market`, but `stopMatching` and `reprice`, is also one of `product` and of `venue`: it then reaches every book, of the product or of any, where the rule is in force. A phase also reaches the books that are not yet used.",
        Verb.Effects.MARKET,
        Verb.Effects.FINDING);
    table("Older actions", "Each is a short way to write a more general one.", "Action", "Effect");
    Verb.all().values().stream()
        .filter(Verb::older)
        .forEach(verb -> row("`" + verb.signature() + "`", verb.doc()));
    page.append("\n## Functions\n");
    table(
        "In conditions and actions",
        "Texts, lists and numbers also have these methods: "
            + codes(List.copyOf(PhraseTyper.METHODS.keySet()))
            + ".",
        "Function",
        "Gives");
    Operator.functions()
        .values()
        .forEach(function -> row("`" + function.signature() + "`", function.doc()));
  }

  private void actions(String title, String introduction, Verb.Effects... wanted) {
    table(title, introduction, "Action", "Effect");
    Verb.all().values().stream()
        .filter(
            verb ->
                List.of(wanted).contains(verb.effects())
                    && !verb.older()
                    && !List.of("product", "venue").contains(verb.target()))
        .forEach(verb -> row("`" + verb.signature() + "`", verb.doc()));
  }

  private void heading(String title, String introduction) {
    page.append("\n### ").append(title).append("\n\n").append(introduction).append('\n');
  }

  private void table(String title, String introduction, String... headings) {
    heading(title, introduction);
    page.append('\n');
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
