package dev.edict.tools.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.drl.Rule;
import dev.edict.input.SourceFile;
import dev.edict.policy.Change;
import dev.edict.policy.Pack;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps docs/rulebook.md and docs/scenarios.md true to the packs, the scenarios and the steps. */
final class RulebookPageTest {
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final Pattern SCENARIO =
      Pattern.compile("\\[`([^`]+)`]\\(\\.\\./(features/[^)]+)\\)");
  private static final Policy POLICY = Policy.read(RuleFiles.read(Path.of("policies"), "ifus"));
  private static final String PAGE = text("docs/rulebook.md");

  private static String text(String file) {
    return SourceFile.read(Path.of(file)).text();
  }

  /** The rows of the clause tables: clause, what it says, rules, scenarios. */
  private static List<List<String>> rows() {
    return PAGE.lines()
        .filter(line -> line.startsWith("| ") && !line.startsWith("| Clause "))
        .map(line -> Arrays.stream(line.substring(1).split("\\|", -1)).map(String::strip).toList())
        .toList();
  }

  private static Stream<Pack> filings() {
    return POLICY.packs().stream().filter(pack -> !pack.id().equals("common"));
  }

  @Test
  void itNamesEveryRuleOfTheFilingsAndNoneThatDoesNotExist() {
    Set<String> named =
        rows().stream()
            .flatMap(row -> CODE.matcher(row.get(2)).results())
            .map(found -> found.group(1))
            .collect(Collectors.toSet());

    assertThat(named)
        .isSubsetOf(POLICY.rules().stream().map(Rule::name).toList())
        .containsAll(filings().flatMap(pack -> pack.rules().stream()).map(Rule::name).toList());
  }

  @Test
  void eachClauseHasAScenarioThatExistsOrAReasonWhyNot() {
    assertThat(rows())
        .isNotEmpty()
        .allSatisfy(row -> assertThat(row.get(3)).containsPattern("^(\\[`|Not observable: \\w)"));
    assertThat(SCENARIO.matcher(PAGE).results().toList())
        .allSatisfy(
            link ->
                assertThat(text(link.group(2)).lines().map(String::strip))
                    .containsAnyOf(
                        "Scenario: " + link.group(1), "Scenario Outline: " + link.group(1)));
  }

  @Test
  void itListsTheAssumptionsOfThePacksAndNoOthers() {
    List<String> listed =
        PAGE.substring(PAGE.indexOf("## Assumptions"))
            .lines()
            .filter(line -> line.startsWith("- "))
            .map(line -> line.substring(2))
            .toList();

    assertThat(listed)
        .containsExactlyInAnyOrderElementsOf(
            filings()
                .flatMap(
                    pack ->
                        Stream.concat(
                            pack.assumptions().stream(),
                            pack.changes().stream().map(Change::assumption)))
                .map(String::strip)
                .filter(assumption -> !assumption.isEmpty())
                .toList());
  }

  @Test
  void theTestersGuideListsEveryStepAndTerm() {
    assertThat(text("docs/scenarios.md").replace("\\|", "|"))
        .contains(StepCatalogue.forms())
        .contains(OrderTerms.meanings().keySet());
  }

  @Test
  void theScenariosInTheTestersGuidePass() {
    List<SourceFile> features =
        Pattern.compile("```gherkin\n(.*?)```", Pattern.DOTALL)
            .matcher(text("docs/scenarios.md"))
            .results()
            .map(block -> new SourceFile("docs/scenarios.md", block.group(1)))
            .toList();

    Results results = Scenarios.run(POLICY.files(), features);

    assertThat(results.failures()).isEmpty();
    assertThat(results.passed()).isTrue();
  }
}
