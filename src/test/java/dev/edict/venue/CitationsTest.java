package dev.edict.venue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import dev.edict.policy.Change;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No decision cites a document later than its trade date, unless its pack calls that assumed. */
final class CitationsTest {
  private static final Policy POLICY = Rows.IFUS.policy();
  private static final Pattern YEAR = Pattern.compile("\\b20\\d\\d\\b");

  /** When each document, or each number that a clause was given, came to be. Model-labelled. */
  private static final Map<String, String> BORN =
      Map.of(
          "Submission 11-1|27\\.11\\(a\\)\\(v\\)\\((B\\).*\\(e|C\\).*\\(f)\\)", "2011-01-07",
          "Circular 13/127", "2013-09-11",
          "Submission 18-367|4\\.02\\(g\\)\\([45]\\)", "2018-06-29",
          "Submission 19-119|4\\.26\\([ce]\\)", "2019-02-01",
          "4\\.02\\(k\\)\\(2\\).*\\(F\\)", "2019-08-01",
          "Submission 25-152|FAQ (5|9|12|18)\\b", "2025-08-15");

  /** The parts of a citation that did not yet exist. */
  private static List<String> tooEarly(String cite, LocalDate date) {
    return Stream.concat(
            BORN.entrySet().stream()
                .filter(born -> LocalDate.parse(born.getValue()).isAfter(date))
                .flatMap(born -> Pattern.compile(born.getKey()).matcher(cite).results()),
            YEAR.matcher(cite)
                .results()
                .filter(year -> Integer.parseInt(year.group()) > date.getYear()))
        .map(MatchResult::group)
        .toList();
  }

  @Test
  void aCitationOutOfItsTimeIsSeen() {
    LocalDate date = LocalDate.of(2011, 1, 25);

    assertThat(tooEarly("FAQ 5 of 2025", date)).containsExactly("FAQ 5", "2025");
    assertThat(tooEarly("Rule 4.02(g)(4)", date)).isNotEmpty();
    assertThat(tooEarly("Submission 11-1; FAQ 15", date)).isEmpty();
  }

  @Test
  void noDatedRuleOrValueCitesALaterDocumentUnlessItsChangeAssumesThat() {
    Set<String> faults = new TreeSet<>();
    for (LocalDate date : POLICY.dates()) {
      for (Instrument instrument : POLICY.samples()) {
        POLICY.inForce(instrument, date).rules().values().stream()
            .filter(rule -> !rule.citedBy().isStanding())
            .forEach(rule -> note(rule.clause(), rule.citedBy(), date, faults));
        POLICY.applying(instrument, date).stream()
            .filter(change -> !change.isStanding())
            .forEach(change -> note(change.cite(), change, date, faults));
      }
    }
    assertThat(faults).isEmpty();
  }

  private static void note(String cite, Change change, LocalDate date, Set<String> faults) {
    tooEarly(cite, date).stream()
        .filter(part -> !change.assumption().contains(part))
        .forEach(part -> faults.add(change.pack() + " cites " + cite + " on " + date));
  }

  /** This reaches the rules that stand on every date, which must not fire before their filing. */
  @Test
  void noEventOfAnyExampleCitesALaterDocumentUnderTheRulesOfAnyDate() throws IOException {
    Participants known = Participants.read(SourceFile.read(Path.of("examples/participants.yaml")));
    List<String> examples = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("examples"))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".csv")).toList()) {
        examples.add(Files.readString(file));
      }
    }
    for (LocalDate date : POLICY.dates()) {
      Set<String> cites = new TreeSet<>();
      for (String rows : examples) {
        try (Venue venue =
            Venue.under(Rows.IFUS)
                .participants(known)
                .asOf(date)
                .open(event -> cites.add(event.ruling() == null ? "" : event.ruling().cite()))) {
          Rows.submit(rows, known, venue);
          venue.finish();
        }
      }
      assertThat(cites)
          .as("the citations of %s", date)
          .hasSizeGreaterThan(8)
          .allSatisfy(cite -> assertThat(tooEarly(cite, date)).as(cite).isEmpty());
    }
  }
}
