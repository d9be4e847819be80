package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rows of an order file that change the rules or the participants as it runs. */
final class SteeringTest {
  private static final String ORDERS =
      """
      time,action,id,instrument,side,quantity,price,trader,load_from,quantity_is_total
      2030-01-02T10:00:00Z,rules,,,,,,,first,
      2030-01-02T10:00:00Z,participants,,,,,,,people.csv,
      2030-01-02T10:00:01Z,new,A,WIDGET,buy,10,5,ann,,
      2030-01-02T10:00:02Z,new,B,WIDGET,sell,4,5,bob,,
      2030-01-02T10:00:03Z,amend,A,,,7,,,,true
      2030-01-02T10:00:04Z,rules,,,,,,,second,
      2030-01-02T10:00:05Z,new,C,WIDGET,buy,10,5,ann,,
      2030-01-03T10:00:00Z,clock,,,,,,,,
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeCompanions() throws IOException {
    Files.writeString(
        folder.resolve("people.csv"), "trader,company,clearing_member\nann,NORTH,CM1\n");
    for (String name : List.of("first", "second")) {
      Path policies = Files.createDirectories(folder.resolve(name).resolve("policies"));
      for (String part : List.of("common", "plain")) {
        try (Stream<Path> files = Files.walk(Path.of("policies", part))) {
          for (Path file : files.toList()) {
            Files.copy(file, policies.resolve(Path.of("policies").relativize(file)));
          }
        }
      }
    }
    Files.writeString(folder.resolve("second/set.txt"), "orders.max-quantity=5\n");
  }

  private Run replay(String orders) throws IOException {
    Path file = Files.writeString(folder.resolve("orders.csv"), orders);
    return Run.edict("replay", file.toString(), "--format", "jsonl");
  }

  @Test
  void eachTakesEffectInItsPlaceAndTakesNoRequestNumber() throws IOException {
    Run run = replay(ORDERS);

    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines())
        .anySatisfy(
            line -> assertThat(line).contains("\"trade\",\"request\":2", "\"buy_member\":\"CM1\""))
        .anySatisfy(line -> assertThat(line).contains("\"amended\"", "\"quantity\":3"))
        .anySatisfy(line -> assertThat(line).contains("\"rejected\",\"request\":4", "bad-quantity"))
        .anySatisfy(line -> assertThat(line).contains("\"id\":\"A\"", "\"reason\":\"expired\""));
  }

  @Test
  void nothingIsLoadedFromOutsideTheFolder() throws IOException {
    Run run = replay(ORDERS.replace("people.csv", Path.of("pom.xml").toAbsolutePath().toString()));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(":3:9:", "is not inside the order file's folder");
  }
}
