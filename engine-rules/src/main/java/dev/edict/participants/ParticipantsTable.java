package dev.edict.participants;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.edict.core.EnumNames;
import dev.edict.drl.values.FieldDeclaration;
import dev.edict.input.BadValue;
import dev.edict.input.Headings;
import dev.edict.input.InputException;
import dev.edict.input.Place;
import dev.edict.input.Problems;
import dev.edict.input.Sample;
import dev.edict.input.SourceFile;
import dev.edict.input.YamlNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Reads participants written as CSV into the tree that their YAML would give. A row describes
 * whichever of a company, a trader and an account it names.
 */
final class ParticipantsTable {
  private static final int MOST_CELLS = 500_000;

  /**
   * One part of a participants file: the column that names an entry, and those that describe it.
   */
  private record Section(String key, String subject, List<String> columns) {
    Section with(Map<String, FieldDeclaration.Holder> declared) {
      Stream<String> more =
          declared.entrySet().stream()
              .filter(field -> EnumNames.of(field.getValue()).equals(subject))
              .map(Map.Entry::getKey)
              .sorted();
      return new Section(key, subject, Stream.concat(columns.stream(), more).toList());
    }
  }

  private static final List<Section> SECTIONS =
      List.of(
          new Section("companies", "company", List.of("parent", "clearing_member")),
          new Section(
              "traders",
              "trader",
              List.of(
                  "company",
                  "group",
                  "proprietary",
                  "direct_access",
                  "algorithmic",
                  "stp_level",
                  "stp_action")),
          new Section(
              "accounts", "account", List.of("owner", "customer_of", "pre_execution_consent")));

  private static final Map<String, String> STP =
      Map.of("stp_level", "level", "stp_action", "action");

  private static final Headings HEADINGS =
      new Headings(
          SECTIONS.stream()
              .flatMap(part -> Stream.concat(Stream.of(part.subject()), part.columns().stream()))
              .distinct()
              .toList(),
          Map.of(
              "trader", "trader_id trader_name user",
              "company", "company_id firm",
              "account", "account_id acct",
              "group", "group_id",
              "parent", "parent_company",
              "clearing_member", "clearer clearing_firm",
              "algorithmic", "algo",
              "proprietary", "prop",
              "pre_execution_consent", "consent"));

  /** What the rows so far say of one company, trader or account. */
  private record Described(YamlNode.Scalar name, Map<String, YamlNode.Scalar> values) {}

  private final SourceFile file;
  private final Problems problems;
  private final Map<String, Integer> positions = new LinkedHashMap<>();
  private final Map<String, Map<String, Described>> described = new HashMap<>();
  private int cells;

  private final Headings headings;
  private final List<Section> sections;

  private ParticipantsTable(
      SourceFile file, Map<String, FieldDeclaration.Holder> declared, Problems problems) {
    sections = SECTIONS.stream().map(section -> section.with(declared)).toList();
    headings =
        HEADINGS.with(
            declared.keySet().stream()
                .filter(name -> declared.get(name) != FieldDeclaration.Holder.ORDER)
                .sorted()
                .toList());
    this.file = file;
    this.problems = problems;
  }

  /** Goes by the file's name, or by its first lines if the name does not tell. */
  static boolean holds(SourceFile file) {
    String name = file.name().toLowerCase(Locale.ROOT);
    return name.endsWith(".csv")
        || name.endsWith(".tsv")
        || (!name.endsWith(".yaml")
            && !name.endsWith(".yml")
            && sample(file).mostHeadings(ParticipantsTable::isHeading) > 1);
  }

  private static Sample sample(SourceFile file) {
    String start = file.text().substring(0, Math.min(file.text().length(), 1 << 16));
    return Sample.of(start, null, ParticipantsTable::isHeading);
  }

  private static boolean isHeading(String cell) {
    return !cell.contains(":") && HEADINGS.column(cell) != null;
  }

  /** Throws {@link InputException} if there is no usable header. */
  static YamlNode read(
      SourceFile file, Map<String, FieldDeclaration.Holder> declared, Problems problems) {
    Sample sample = sample(file);
    Sample.Line header = sample.header(ParticipantsTable::isHeading);
    if (header == null) {
      throw new InputException(
          file.start()
              .error("no-header", "the file needs a header with `trader`, `company` or `account`"));
    }
    ParticipantsTable table = new ParticipantsTable(file, declared, problems);
    table.readHeader(header);
    problems.throwIfErrors();
    int line = header.number();
    try {
      for (CsvRecord record : Sample.csv(sample.delimiter()).ofCsvRecord(file.text())) {
        Sample.Line row = Sample.line(record);
        line = row.number();
        if (line > header.number()) {
          table.readRow(row, header.cells().size(), record.getFields());
        }
      }
    } catch (CsvParseException e) {
      problems.add(file.at(line + 1, 1, 0).error("too-large", "this row has too many cells"));
    }
    return table.tree();
  }

  private void readHeader(Sample.Line header) {
    for (int i = 0; i < header.cells().size(); i++) {
      String heading = header.cells().get(i);
      String column = headings.column(heading);
      if (column == null && !heading.isEmpty()) {
        problems.add(
            headings.unknown(file.name(), header.number(), i + 1, heading, "If not, rename it."));
      } else if (column != null && positions.putIfAbsent(column, i) != null) {
        problems.add(
            file.at(header.number(), i + 1, 0)
                .error("repeated-key", "the column `" + column + "` is given twice"));
      }
    }
  }

  private void readRow(Sample.Line row, int width, List<String> raw) {
    Place start = file.at(row.number(), 1, 0);
    if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
      problems.add(start.error("syntax", "this row has more cells than the header"));
      return;
    }
    if (raw.stream().anyMatch(cell -> cell.contains("\n"))) {
      problems.add(start.error("syntax", "a cell runs on to the next line; is a quote left open?"));
      return;
    }
    Map<String, YamlNode.Scalar> values = new LinkedHashMap<>();
    positions.forEach(
        (column, at) -> {
          if (at < row.cells().size() && !row.cells().get(at).isEmpty()) {
            values.put(
                column, new YamlNode.Scalar(row.cells().get(at), file.at(row.number(), at + 1, 0)));
          }
        });
    cells += values.size();
    if (cells > MOST_CELLS) {
      throw new InputException(
          start.error("too-large", "the file is past the limit of " + MOST_CELLS + " values"));
    }
    sections.forEach(section -> describe(section, values));
  }

  private void describe(Section section, Map<String, YamlNode.Scalar> row) {
    YamlNode.Scalar name = row.get(section.subject());
    Map<String, YamlNode.Scalar> known =
        name == null
            ? null
            : described
                .computeIfAbsent(section.key(), key -> new LinkedHashMap<>())
                .computeIfAbsent(name.text(), key -> new Described(name, new LinkedHashMap<>(4)))
                .values();
    for (String column : section.columns()) {
      YamlNode.Scalar value = row.get(column);
      if (value == null) {
        continue;
      }
      YamlNode.Scalar first = known == null ? null : known.putIfAbsent(column, value);
      if (known == null && !column.equals("company")) {
        problems.add(
            value
                .place()
                .error(
                    "missing-key",
                    "a row with `" + column + "` needs `" + section.subject() + "`"));
      } else if (first != null && !first.text().equals(value.text())) {
        problems.add(
            value
                .place()
                .error(
                    "repeated-key",
                    "`%s` is %s here, and %s on line %s"
                        .formatted(
                            column,
                            BadValue.quote(value.text()),
                            BadValue.quote(first.text()),
                            first.place().line())));
      }
    }
  }

  private YamlNode tree() {

    List<YamlNode.Entry> parts = new ArrayList<>();
    for (Section section : SECTIONS) {
      Collection<Described> all = described.getOrDefault(section.key(), Map.of()).values();
      List<YamlNode.Entry> entries =
          all.stream().map(one -> new YamlNode.Entry(one.name(), mapping(one))).toList();
      parts.add(entry(section.key(), new YamlNode.Mapping(entries, file.start())));
    }
    return new YamlNode.Mapping(parts, file.start());
  }

  private static YamlNode mapping(Described one) {
    List<YamlNode.Entry> entries = new ArrayList<>();
    List<YamlNode.Entry> stp = new ArrayList<>();
    one.values()
        .forEach(
            (column, value) ->
                (STP.containsKey(column) ? stp : entries)
                    .add(entry(STP.getOrDefault(column, column), value)));
    if (!stp.isEmpty()) {
      entries.add(entry("stp", new YamlNode.Mapping(stp, one.name().place())));
    }
    return new YamlNode.Mapping(entries, one.name().place());
  }

  private static YamlNode.Entry entry(String key, YamlNode value) {
    return new YamlNode.Entry(new YamlNode.Scalar(key, value.place()), value);
  }
}
