package dev.edict;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.cli.Run;
import dev.edict.drl.Rule;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rulebook is data: Java knows no venue, and the files alone change what happens. */
final class DroolsDecidesTest {
  private static final String MARKET_ORDER =
      """
      time,action,id,instrument,side,quantity,price,type
      2011-01-25T10:00:00,anchor,,SBH11,,,26.50,
      2011-01-25T10:00:01,new,S1,SBH11,sell,1,26.90,
      2011-01-25T10:00:02,new,B1,SBH11,buy,1,,market
      """;
  private static final String FILING = "ifus/2011-01-11-market-orders-and-stops";

  @TempDir Path policies;

  @Test
  void noJavaOutsideTestsNamesAVenueAProductAFilingsDateOrOneOfItsNumbers() throws IOException {
    Set<String> facts =
        new TreeSet<>(
            List.of("ICE", "CME", "Eurex", "Globex", "Reasonability", "No Cancellation Range"));
    for (String venue : RuleFiles.venues(Path.of("policies"))) {
      Policy policy = Policy.read(RuleFiles.read(Path.of("policies"), venue));
      if (!policy.venue().anySymbol()) {
        facts.add(venue);
        policy
            .products()
            .values()
            .forEach(product -> facts.addAll(List.of(product.code(), product.name())));
        policy.dates().forEach(date -> facts.add(date.toString()));
        policy.packs().forEach(pack -> facts.add(pack.id()));
        policy.rules().stream()
            .map(Rule::cite)
            .filter(cite -> cite.matches(".*\\d.*"))
            .forEach(facts::add);
        policy.changes().stream()
            .flatMap(change -> change.values().values().stream())
            .map(item -> item.value().text())
            .filter(text -> text.matches("0\\.\\d\\d+|[1-9]\\d*\\.\\d\\d+"))
            .map(text -> '"' + text + '"')
            .forEach(facts::add);
      }
    }
    facts.remove("common");
    Pattern named =
        Pattern.compile(
            facts.stream()
                .map(Pattern::quote)
                .collect(
                    Collectors.joining("|", "(?<![\\w-])(", ")([FGHJKMNQUVXZ]\\d\\d)?(?![\\w-])")));
    assertThat(named.matcher("open(\"SBH26\")").find()).isTrue();

    List<String> found = new ArrayList<>();
    for (String module :
        List.of("engine-core/src/main", "engine-rules/src/main/java", "src/main/java")) {
      try (Stream<Path> files = Files.walk(Path.of(module))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          named
              .matcher(Files.readString(file))
              .results()
              .forEach(match -> found.add(file + ": " + match.group()));
        }
      }
    }
    assertThat(found).isEmpty();
  }

  @Test
  void removingAPacksFolderRemovesItsBehaviour() throws IOException {
    copyPolicies();
    assertThat(replay()).contains("market-remainder").doesNotContain("\"trade\"");

    try (Stream<Path> files = Files.walk(policies.resolve(FILING))) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }

    assertThat(replay()).contains("\"trade\"").doesNotContain("market-remainder");
  }

  @Test
  void editingARuleFileChangesItsBehaviour() throws IOException {
    copyPolicies();
    Path rules = policies.resolve(FILING).resolve("market-orders.drl");

    Files.writeString(
        rules,
        Files.readString(rules).replace("marketRange($range)", "marketRange($range.add($range))"));

    assertThat(replay()).contains("\"trade\"").doesNotContain("market-remainder");
  }

  private String replay() {
    Run run =
        Run.withInput(
            MARKET_ORDER, "replay", "-", "--format", "jsonl", "--policies", policies.toString());
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }

  private void copyPolicies() throws IOException {
    Path shipped = Path.of("policies");
    try (Stream<Path> files = Files.walk(shipped)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, policies.resolve(shipped.relativize(file)));
      }
    }
  }
}
