package dev.edict.policy;

import dev.edict.core.EnumNames;
import dev.edict.drl.InstrumentKind;
import dev.edict.input.BadValue;
import dev.edict.input.Problems;
import dev.edict.input.YamlFields;
import dev.edict.input.YamlNode;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@code where}.
 *
 * @param products those that it may name; null for any
 * @param groups the same
 */
record ScopeReader(
    @Nullable Set<String> products, @Nullable Set<String> groups, Problems problems) {
  Scope read(YamlFields where) {
    where.only("product", "group", "month", "kind");
    for (YamlNode.Scalar month : where.scalars("month")) {
      if (!month.text().matches(Instrument.MONTH)) {
        problems.add(
            BadValue.not(
                    "a contract month",
                    month.text(),
                    "write its letter and two digits of its year, as in H26")
                .at(month.place()));
      }
    }
    for (YamlNode.Entry entry : where.entries()) {
      if (where.items(entry.key().text()).isEmpty()) {
        problems.add(
            entry
                .key()
                .place()
                .error("wrong-type", "`" + entry.key().text() + "` names nothing")
                .withHelp("name at least one, or leave it out to mean all"));
      }
    }
    return new Scope(
        names(where, "product", products),
        names(where, "group", groups),
        names(where, "month", null),
        names(where, "kind", EnumNames.all(InstrumentKind.class)));
  }

  private Set<String> names(YamlFields where, String aspect, @Nullable Collection<String> known) {
    Set<String> names = new TreeSet<>();
    for (YamlNode.Scalar name : where.scalars(aspect)) {
      names.add(name.text());
      if (known != null && !known.contains(name.text())) {
        problems.add(
            name.place()
                .error("unknown-" + aspect, "unknown " + aspect + " `" + name.text() + "`")
                .suggesting(name.text(), known));
      }
    }
    return names;
  }
}
