package dev.edict.participants;

import dev.edict.core.Fields;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.SelfTradeLevel;
import dev.edict.core.Standing;
import dev.edict.core.Trader;
import dev.edict.drl.values.DeclaredFields;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import dev.edict.input.YamlFields;
import dev.edict.input.YamlNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a participants file. */
final class ParticipantsReader {
  private static final int LONGEST_CHAIN = 100;

  private final Problems problems = new Problems();
  private final Map<String, YamlNode.@Nullable Scalar> parents = new HashMap<>();
  private final Map<String, String> clearingMembers = new HashMap<>();
  private final Map<String, Trader> traders = new HashMap<>();
  private final Map<String, Account> accounts = new HashMap<>();

  private final Map<String, Fields> companyFields = new HashMap<>();

  /** Null if any key is taken as a field. */
  private final @Nullable DeclaredFields declared;

  private ParticipantsReader(@Nullable DeclaredFields declared) {
    this.declared = declared;
  }

  static Participants read(
      SourceFile file, @Nullable DeclaredFields declared, Consumer<Problem> warnings) {
    ParticipantsReader reader = new ParticipantsReader(declared);
    YamlNode root =
        ParticipantsFile.parse(
            file, declared == null ? Map.of() : declared.holders(), reader.problems);
    if (root != null) {
      YamlFields fields =
          new YamlFields(root, "a participants file", reader.problems)
              .only("companies", "traders", "accounts");
      fields.fields("companies").entries().forEach(reader::company);
      fields.fields("traders").entries().forEach(reader::trader);
      fields.fields("accounts").entries().forEach(reader::account);
    }
    reader.problems.throwIfErrors();
    Map<String, String> tops = reader.tops();
    if (declared != null
        && reader.parents.isEmpty()
        && reader.traders.isEmpty()
        && reader.accounts.isEmpty()) {
      reader.problems.add(
          Problem.in(
                  file.name(), "no-participants", "this file lists no company, trader or account")
              .withHelp("so no trader has settings, and no account has an owner or a firm")
              .asWarning());
    }
    reader.problems.all().forEach(warnings);
    return new Participants(reader.traders, reader.accounts, reader.clearingMembers, tops);
  }

  private void company(YamlNode.Entry entry) {
    YamlFields fields = new YamlFields(entry.value(), "a company", problems);
    companyFields.put(
        entry.key().text(),
        declared(fields, FieldDeclaration.Holder.COMPANY, "parent", "clearing_member"));
    parents.put(entry.key().text(), fields.optional("parent"));
    clearingMembers.put(entry.key().text(), fields.text("clearing_member"));
  }

  private void trader(YamlNode.Entry entry) {
    YamlFields fields = new YamlFields(entry.value(), "a trader", problems);
    Fields own =
        declared(
            fields,
            FieldDeclaration.Holder.TRADER,
            "company",
            "group",
            "proprietary",
            "direct_access",
            "algorithmic",
            "stp");
    YamlFields stp = fields.fields("stp").only("level", "action");
    Standing standing =
        new Standing(
            fields.flag("proprietary"),
            fields.flag("direct_access"),
            fields.flag("algorithmic"),
            stp.word("level", SelfTradeLevel.class),
            stp.word("action", SelfTradeAction.class));
    String company = company(fields, "company");
    YamlNode.Scalar level = stp.optional("level");
    if (level != null && company.isEmpty() && standing.level() == SelfTradeLevel.GROUP) {
      problems.add(
          level
              .place()
              .warning(
                  "no-company",
                  "the `group` level needs a parent company, and this trader has no company")
              .withHelp(
                  "a group is shared only under one parent, so this keeps it from nobody else's orders; give the group's traders a `company`"));
    }
    String name = entry.key().text();
    traders.put(
        name,
        new Trader(
            name,
            company,
            topOf(company, problems),
            fields.text("group"),
            standing,
            own,
            companyFields.getOrDefault(company, Fields.NONE)));
  }

  private void account(YamlNode.Entry entry) {
    YamlFields fields = new YamlFields(entry.value(), "an account", problems);
    Fields own =
        declared(
            fields,
            FieldDeclaration.Holder.ACCOUNT,
            "owner",
            "customer_of",
            "pre_execution_consent");
    String name = entry.key().text();
    String owner = fields.text("owner");
    accounts.put(
        name,
        new Account(
            owner.isEmpty() ? name : owner,
            company(fields, "customer_of"),
            fields.flag("pre_execution_consent"),
            own));
  }

  /** Reads the keys that are not the engine's own, and reports those that no pack declares. */
  private Fields declared(YamlFields entry, FieldDeclaration.Holder holder, String... own) {
    if (declared != null) {
      entry.only(
          Stream.concat(Stream.of(own), declared.of(holder).stream().map(FieldDeclaration::name))
              .toArray(String[]::new));
    }
    Fields fields = Fields.NONE;
    for (YamlNode.Entry one : entry.entries()) {
      String name = one.key().text();
      FieldDeclaration field = declared == null ? null : declared.named(holder, name);
      if (field != null || (declared == null && !List.of(own).contains(name))) {
        String text = entry.text(name);
        boolean sound = field == null || entry.parse(entry.optional(name), field::spell) != null;
        fields = sound ? fields.with(name, text) : fields;
      }
    }
    return fields;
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

  /** The top of every firm that the file names. A faulty chain that no trader is on is no error. */
  private Map<String, String> tops() {
    Map<String, String> tops = new TreeMap<>();
    Stream.of(
            parents.keySet().stream(),
            traders.values().stream().map(Trader::company),
            accounts.values().stream().map(Account::customerOf))
        .flatMap(names -> names)
        .filter(name -> !name.isEmpty())
        .forEach(name -> tops.put(name, topOf(name, new Problems())));
    parents.values().stream()
        .filter(Objects::nonNull)
        .forEach(parent -> tops.putIfAbsent(parent.text(), parent.text()));
    return tops;
  }

  /** The company at the top of the chain of parents. */
  private String topOf(String company, Problems problems) {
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
