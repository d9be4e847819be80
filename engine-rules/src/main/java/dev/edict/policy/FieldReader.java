package dev.edict.policy;

import static java.util.Objects.requireNonNull;

import dev.edict.drl.facts.Vocabulary;
import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.DeclaredFields;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.drl.values.ValueType;
import dev.edict.input.BadValue;
import dev.edict.input.Place;
import dev.edict.input.Problems;
import dev.edict.input.Scalars;
import dev.edict.input.YamlFields;
import dev.edict.input.YamlNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the {@code fields} of every pack. Two packs may declare one field, if they agree on it. */
final class FieldReader {
  /** The names that order files and participants files already have, beside those of the facts. */
  private static final Set<String> TAKEN =
      Set.of(
          "time",
          "action",
          "instrument",
          "expires",
          "stop_price",
          "contra_trader",
          "contra_account",
          "arrangement",
          "basis",
          "agreed",
          "channel",
          "confirmed",
          "phase",
          "trade_id",
          "member",
          "reason",
          "quantity_is_total",
          "load_from",
          "by_venue",
          "escaped",
          "clearing_member",
          "direct_access",
          "stp",
          "stp_level",
          "customer_of",
          "pre_execution_consent",
          "value",
          "count",
          "at",
          "left",
          "on",
          "text",
          "duration",
          "fraction",
          "date",
          "in",
          "not",
          "contains",
          "true",
          "false",
          "null");

  private static final Pattern FIX = Pattern.compile("([1-9]\\d{0,4})(?:=([!-~]{1,20}))?");

  private final Map<String, FieldDeclaration> fields = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>(TAKEN);
  private final Problems problems;

  FieldReader(Problems problems) {
    this.problems = problems;
  }

  DeclaredFields all() {
    return new DeclaredFields(List.copyOf(fields.values()));
  }

  List<FieldDeclaration> read(PackReader pack) {
    List<FieldDeclaration> own = new ArrayList<>();
    for (YamlNode.Entry entry : pack.section("fields")) {
      FieldDeclaration field = field(pack, entry);
      if (field != null && admit(field, entry.key().place())) {
        own.add(field);
      }
    }
    return own;
  }

  private @Nullable FieldDeclaration field(PackReader pack, YamlNode.Entry entry) {
    pack.matches(
        entry.key(),
        "[a-z][a-z0-9_]{0,39}",
        "a field's name",
        "use lower-case words, as in `desk_code`");
    YamlFields yaml =
        new YamlFields(entry.value(), "a field", problems)
            .only(
                "of",
                "type",
                "unit",
                "description",
                "choices",
                "default",
                "phrase",
                "fix",
                "fix-codes");
    FieldDeclaration.Holder holder =
        yaml.parse(yaml.required("of"), text -> Scalars.word(FieldDeclaration.Holder.class, text));
    Declaration declared = pack.single(entry.key(), yaml);
    if (holder == null || declared == null) {
      return null;
    }
    Map<String, String> codes = new LinkedHashMap<>();
    YamlFields listed = yaml.fields("fix-codes").only(declared.choices().toArray(String[]::new));
    listed
        .entries()
        .forEach(code -> codes.put(code.key().text(), listed.requiredText(code.key().text())));
    YamlNode.Scalar fix = yaml.optional("fix");
    int tag = 0;
    if (fix != null) {
      Matcher parts = FIX.matcher(fix.text());
      if (!parts.matches()
          || holder != FieldDeclaration.Holder.ORDER
          || (parts.group(2) != null && declared.type() != ValueType.FLAG)) {
        problems.add(
            BadValue.not(
                    "a FIX tag for this field",
                    fix.text(),
                    "only an order's field has one: write the tag, or for a flag `tag=code`")
                .at(fix.place()));
      } else {
        tag = Integer.parseInt(parts.group(1));
        Optional.ofNullable(parts.group(2)).ifPresent(code -> codes.put("true", code));
      }
    }
    String phrase = yaml.text("phrase");
    return new FieldDeclaration(
        declared,
        holder,
        phrase.isEmpty() ? declared.name().replace('_', ' ') : phrase,
        tag,
        Collections.unmodifiableMap(codes));
  }

  private boolean admit(FieldDeclaration field, Place place) {
    if (taken.size() == TAKEN.size()) {
      Vocabulary plain = Vocabulary.plain();
      taken.addAll(plain.keys().keySet());
      Stream.of("Order", "Trader", "Company", "Account")
          .forEach(fact -> taken.addAll(requireNonNull(plain.facts().get(fact)).fields().keySet()));
    }
    FieldDeclaration twin = fields.get(field.name());
    FieldDeclaration sameTag =
        fields.values().stream().filter(other -> clash(field, other)).findFirst().orElse(null);
    if (taken.contains(field.name())) {
      problems.add(
          place
              .error("repeated-key", "`" + field.name() + "` is one of the engine's own names")
              .withHelp("choose another"));
    } else if (twin != null && !twin.canonical().equals(field.canonical())) {
      problems.add(
          place
              .error("repeated-key", "`" + field.name() + "` is already declared otherwise")
              .withHelp(
                  "at "
                      + twin.declared().place()
                      + "; two packs may share a field only if they agree on it"));
    } else if (sameTag != null) {
      problems.add(
          place
              .error(
                  "repeated-key",
                  "FIX tag " + field.fixTag() + " already carries `" + sameTag.name() + "`")
              .withHelp("at " + sameTag.declared().place()));
    } else if (twin == null && fields.size() == DeclaredFields.MOST) {
      problems.add(
          place.error(
              "too-large", "a rulebook declares at most " + DeclaredFields.MOST + " fields"));
    } else {
      fields.putIfAbsent(field.name(), field);
      return true;
    }
    return false;
  }

  /** Flags with codes of their own can share a tag. */
  private static boolean clash(FieldDeclaration one, FieldDeclaration other) {
    String code = one.fixCodes().get("true");
    String otherCode = other.fixCodes().get("true");
    return !one.name().equals(other.name())
        && one.fixTag() != 0
        && one.fixTag() == other.fixTag()
        && (code == null || otherCode == null || code.equals(otherCode));
  }
}
