package dev.edict.participants;

import dev.edict.core.SelfTradeAction;
import dev.edict.core.SelfTradeLevel;
import dev.edict.core.Standing;
import dev.edict.core.Trader;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import dev.edict.input.YamlFields;
import dev.edict.input.YamlNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a participants file. */
final class ParticipantsReader {
  private static final int LONGEST_CHAIN = 100;

  private final Problems problems = new Problems();
  private final Map<String, YamlNode.@Nullable Scalar> parents = new HashMap<>();
  private final Map<String, String> clearingMembers = new HashMap<>();
  private final Map<String, Trader> traders = new HashMap<>();
  private final Map<String, Account> accounts = new HashMap<>();

  private ParticipantsReader() {}

  static Participants read(SourceFile file, Consumer<Problem> warnings) {
    ParticipantsReader reader = new ParticipantsReader();
    YamlNode root = Participants.parse(file, reader.problems);
    if (root != null) {
      YamlFields fields =
          new YamlFields(root, "a participants file", reader.problems)
              .only("companies", "traders", "accounts");
      fields.fields("companies").entries().forEach(reader::company);
      fields.fields("traders").entries().forEach(reader::trader);
      fields.fields("accounts").entries().forEach(reader::account);
    }
    reader.problems.throwIfErrors();
    reader.problems.all().forEach(warnings);
    return new Participants(reader.traders, reader.accounts, reader.clearingMembers);
  }

  private void company(YamlNode.Entry entry) {
    YamlFields fields =
        new YamlFields(entry.value(), "a company", problems).only("parent", "clearing_member");
    parents.put(entry.key().text(), fields.optional("parent"));
    clearingMembers.put(entry.key().text(), fields.text("clearing_member"));
  }

  private void trader(YamlNode.Entry entry) {
    YamlFields fields =
        new YamlFields(entry.value(), "a trader", problems)
            .only("company", "group", "proprietary", "direct_access", "algorithmic", "stp");
    YamlFields stp = fields.fields("stp").only("level", "action");
    Standing standing =
        new Standing(
            fields.flag("proprietary"),
            fields.flag("direct_access"),
            fields.flag("algorithmic"),
            stp.word("level", SelfTradeLevel.class),
            stp.word("action", SelfTradeAction.class));
    String company = company(fields, "company");
    String name = entry.key().text();
    traders.put(name, new Trader(name, company, topOf(company), fields.text("group"), standing));
  }

  private void account(YamlNode.Entry entry) {
    YamlFields fields =
        new YamlFields(entry.value(), "an account", problems)
            .only("owner", "customer_of", "pre_execution_consent");
    String name = entry.key().text();
    String owner = fields.text("owner");
    accounts.put(
        name,
        new Account(
            owner.isEmpty() ? name : owner,
            company(fields, "customer_of"),
            fields.flag("pre_execution_consent")));
  }

  /** A file that lists no companies may name any. */
  private String company(YamlFields fields, String key) {
    YamlNode.Scalar name = fields.optional(key);
    if (name != null && !parents.isEmpty() && !parents.containsKey(name.text())) {
      problems.add(
          name.place()
              .error("unknown-company", "unknown company `" + name.text() + "`")
              .suggesting(name.text(), parents.keySet()));
    }
    return name == null ? "" : name.text();
  }

  /** The company at the top of the chain of parents. */
  private String topOf(String company) {
    Set<String> seen = new HashSet<>(Set.of(company));
    String top = company;
    for (YamlNode.Scalar parent = parents.get(top);
        parent != null && !parent.text().equals(top);
        parent = parents.get(top)) {
      top = parent.text();
      if (seen.size() > LONGEST_CHAIN) {
        problems.add(
            parent
                .place()
                .error(
                    "too-large",
                    "this chain of parents is longer than the limit of " + LONGEST_CHAIN));
        break;
      }
      if (!seen.add(top)) {
        problems.add(
            parent
                .place()
                .error("circular-parent", "`" + top + "` would be its own parent's parent"));
        break;
      }
    }
    return top;
  }
}
