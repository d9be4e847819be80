package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

final class TestCommandTest {
  private static final String WINDOW =
      """
      Feature: The window
        @quick
        Scenario: It is one second in 2031
          Given the trade date is 2031-01-06
          When broker crosses 10 SBH32 at 26.50
          And 1 second passes
          Then the trades are
            | quantity |
            | 10       |
      """;
  private static final String PACK =
      """
      id: one-second
      version: 1
      title: One-second crossing
      source: A draft
      changes:
        - from: 2031-01-06
          cite: FAQ 9
          set:
            crossing.window: 1s
      """;

  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toString();
  }

  private String draft(String yaml) throws IOException {
    write("draft/pack.yaml", yaml);
    write("draft/window.feature", WINDOW);
    return folder.resolve("draft").toString();
  }

  @Test
  void theShippedScenariosPassAndCoverEveryRuleAndChange() {
    Run run = Run.edict("test", "--quiet", "--require-coverage");

    assertThat(run.out())
        .containsPattern("(\\d+) of \\1 rules fired\n\n(\\d+) of \\2 changes read");
    assertThat(run.status()).as(run.out()).isZero();
  }

  @Test
  void aScenarioInAPacksFolderRunsWithThatPack() throws IOException {
    String draft = draft(PACK);

    assertThat(
            List.of(
                Run.edict("test", draft),
                Run.edict("test", draft, "--pack", draft),
                Run.edict("test", draft + "/window.feature")))
        .allSatisfy(
            run -> {
              assertThat(run.out()).endsWith("1 scenario: 1 passed\n");
              assertThat(run.status()).isZero();
            });
  }

  @Test
  void aPackAboveThePathIsNotPickedUp() throws IOException {
    write("draft/pack.yaml", PACK);
    write("draft/more/window.feature", WINDOW);

    assertThat(Run.edict("test", folder.resolve("draft").toString()).status()).isZero();
    assertThat(Run.edict("test", folder.resolve("draft/more").toString()).status()).isEqualTo(1);
  }

  @Test
  void itSaysWhenAnOverrideDidNotReachAScenariosVenue() {
    assertThat(Run.edict("test", "features/plain", "--set", "crossing.window=1s").err())
        .contains("not applied to the scenarios for plain");
  }

  @Test
  void withNoPathADraftRunsItsOwnScenariosAndTheShippedOnes() throws IOException {
    Run run = Run.edict("test", "--pack", draft(PACK), "--name", "one second in 2031");
    Run past =
        Run.edict(
            "test",
            "--pack",
            draft(PACK.replace("2031-01-06", "2025-09-02")),
            "--name",
            "FAQ 10 - a better offer");

    assertThat(run.out()).endsWith("1 scenario: 1 passed\n");
    assertThat(past.out()).contains("FAILED  FAQ 10 - a better offer trades before the cross");
    assertThat(past.status()).isEqualTo(1);
  }

  @Test
  void overridesAndTagsApply() throws IOException {
    String file = write("window.feature", WINDOW.replace("\n", "\r\n"));

    assertThat(Run.edict("test", file).status()).isEqualTo(1);
    assertThat(Run.edict("test", file, "--set", "crossing.window=1s", "--tags", "@quick").status())
        .isZero();
    assertThat(Run.edict("test", file, "--tags", "not @quick").out()).contains("no scenarios");
  }

  @Test
  void aScenarioCanNameAPackAndParticipantsBesideIt() throws IOException {
    write("draft/pack.yaml", PACK);
    write(
        "people.yaml",
        "companies: {FIRM: {clearing_member: CLEAR}}\ntraders: {broker: {company: FIRM}}");
    String file =
        write(
            "window.feature",
            WINDOW
                .replace(
                    "Given",
                    "Given the pack \"draft\" is added\nAnd the participants are those of \"people.yaml\"\nAnd")
                .replace("quantity", "buy member")
                .replace("| 10 ", "| CLEAR "));

    assertThat(Run.edict("test", file).out()).endsWith("1 scenario: 1 passed\n");
  }

  @Test
  void anotherPoliciesFolderTakesThePlaceOfTheShippedOne() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("policies"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(
            file.toString(),
            Files.readString(file).replace("crossing.window: 2s", "crossing.window: 1s"));
      }
    }

    Run run =
        Run.edict(
            "test",
            write("window.feature", WINDOW),
            "--policies",
            folder.resolve("policies").toString());

    assertThat(run.out()).endsWith("1 scenario: 1 passed\n");
  }

  @Test
  void aRunWithNoScenariosFails() {
    Run run = Run.edict("test", folder.toString());

    assertThat(run.out()).contains("no scenarios");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aMissingPathOrABrokenPackIsBadInput() throws IOException {
    Run missing = Run.edict("test", "no-such.feature");
    Run broken = Run.edict("test", draft(PACK.replace("crossing.window", "crossing.windw")));

    assertThat(missing.err()).contains("no-such.feature: no such file");
    assertThat(broken.err()).contains("pack.yaml:9:7", "did you mean `crossing.window`?");
    assertThat(List.of(missing.status(), broken.status())).containsOnly(2);
  }

  @Test
  void junitXmlHoldsEachResultAsText() throws Exception {
    String file = write("window.feature", WINDOW.replace("It is", "<It> & \u0007 is"));
    Path report = folder.resolve("reports/junit.xml");

    Run.edict("test", file, "--junit", report.toString());

    Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
    assertThat(xml.getDocumentElement().getAttribute("failures")).isEqualTo("1");
    assertThat(
            xml.getElementsByTagName("testcase")
                .item(0)
                .getAttributes()
                .getNamedItem("name")
                .getNodeValue())
        .startsWith("<It> & \\u0007 is");
    assertThat(xml.getElementsByTagName("failure").item(0).getTextContent())
        .contains("window.feature:7", "expected:", "actual:");
  }

  @Test
  void coverageListsWhatADraftsScenariosMiss() throws IOException {
    String draft =
        draft(
            PACK
                + """
                  - from: 2031-01-06
                    where: {product: [CC]}
                    cite: Cocoa clause
                    rules: [cocoa.drl]
                """);
    write(
        "draft/cocoa.drl",
        """
        rule "No market orders in cocoa"
        when
          Request(type == "market")
        then
          decide.refuse("no-market-orders", "cocoa takes none");
        end
        """);

    Run run = Run.edict("test", draft, "--coverage");

    assertThat(run.out())
        .contains(
            "0 of 1 rule fired",
            "cocoa.drl:1  No market orders in cocoa",
            "1 of 2 changes read",
            "from 2031-01-06, Cocoa clause");
    assertThat(run.status()).isZero();
    assertThat(Run.edict("test", draft, "--require-coverage").status()).isEqualTo(1);
  }

  @Test
  void stepsListsTheVocabulary() {
    assertThat(Run.edict("test", "--steps").out())
        .contains("the trade date is DATE", "fill or kill", "buy_member");
  }
}
