package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The README's first screen. */
class ReadmeTest {
  @Test
  void theFirstCommandGivesTheLinesThatAreShown() throws IOException {
    Run run = Run.edict(first("(?m)^\\./edict (.*)$").split(" "));

    assertThat(run.out().lines())
        .containsSubsequence(first("(?s)```text\n(.*?)```").lines().toList());
  }

  @Test
  void theRuleIsTheWholeOfTheExample() throws IOException {
    assertThat(Path.of("examples/packs/throttle/throttle.drl"))
        .hasContent(first("(?s)```drl\n(.*?)```"));
  }

  private static String first(String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(Path.of("README.md")))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
