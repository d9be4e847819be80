package dev.edict.tools.importer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.edict.input.Problem;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import dev.edict.tools.files.Dialect;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a source is written as under the default venue, with no replay. */
record Imported(String orders, String fills, Output output, List<Problem> warnings) {
  private static final ImportedListings LISTINGS =
      ImportedListings.of(Policy.read(RuleFiles.read(Path.of("policies"), null)));

  static Imported of(String source) {
    return of("source", source, null);
  }

  static Imported of(String name, String source, @Nullable Path depth) {
    ByteArrayOutputStream orders = new ByteArrayOutputStream();
    ByteArrayOutputStream fills = new ByteArrayOutputStream();
    List<Problem> warnings = new ArrayList<>();
    Source.Converted converted =
        new Source(name, Dialect.NONE, "", depth, warnings::add)
            .convert(new ByteArrayInputStream(source.getBytes(UTF_8)), orders, fills, LISTINGS);
    return new Imported(
        orders.toString(UTF_8), fills.toString(UTF_8), converted.output(), warnings);
  }

  /** The rows' cells that are not empty, less the time, the trader and FIX's fixed marks. */
  List<String> rows() {
    return orders
        .lines()
        .skip(1)
        .map(line -> line.substring(line.indexOf(',') + 1))
        .map(line -> line.replaceAll(",(firm|limit|true)\\b", ",").replaceAll(",+", " ").strip())
        .toList();
  }

  String said() {
    return String.join("", warnings.stream().map(Problem::render).toList());
  }
}
