package dev.edict.drl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.Channel;
import dev.edict.core.OrderType;
import dev.edict.core.Phase;
import dev.edict.core.TimeInForce;
import dev.edict.core.rules.RequestKind;
import dev.edict.input.Problems;
import dev.edict.input.Sha256;
import dev.edict.input.SourceFile;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleCacheTest {
  @TempDir Path temp;

  private static List<Rule> rules(String name, String cite, int most) {
    Problems problems = new Problems();
    String drl =
        "rule \"%s\" @cite(\"%s\") when Request(reserve) then decide.maxQuantity(%d); end"
            .formatted(name, cite, most);
    List<Rule> rules = RuleReader.read("draft", new SourceFile("rules.drl", drl), problems);
    problems.throwIfErrors();
    return rules;
  }

  /** Checks that the rules work, and returns whether they came from the cache. */
  private static boolean run(List<Rule> rules, Path folder, long most) {
    CompiledRules compiled = CompiledRules.of(rules, new RuleCache(folder));
    RequestKind kind =
        new RequestKind(
            RequestKind.Step.NEW,
            OrderType.LIMIT,
            TimeInForce.DAY,
            true,
            Channel.API,
            false,
            Phase.OPEN);
    try (RuleSession session = compiled.open(Set.copyOf(rules), List.of())) {
      assertThat(session.ask(Topic.HANDLING, List.of(Facts.Request.of(kind))).decided())
          .extracting(Decided::number)
          .containsExactly(most);
    }
    return compiled.isFromCache();
  }

  @Test
  void onlyNewLogicIsCompiled() {
    assertThat(run(rules("A", "1", 7), temp, 7)).isFalse();
    assertThat(run(rules("Renamed", "2", 7), temp, 7)).isTrue();
    assertThat(run(rules("A", "1", 8), temp, 8)).isFalse();
  }

  @Test
  void aChangeToYamlAloneCompilesNothing() throws IOException {
    Files.writeString(
        temp.resolve("pack.yaml"),
        """
        {id: draft, version: 1, title: A draft, source: Test data,
         parameters: {draft.lots: {type: count, unit: lots, description: A size.}},
         changes: [{from: 2030-01-02, cite: Draft, set: {crossing.window: 1s}, retire: [A cross has no reserve]}]}
        """);
    RuleFiles shipped = RuleFiles.read(Path.of("policies"), "ifus");
    Rulebook.load(shipped);
    assertThat(Rulebook.load(shipped.withDrafts(List.of(temp))).compiled().isFromCache()).isTrue();
  }

  @Test
  void aDamagedEntryIsCompiledAgainAndMended() throws IOException {
    run(rules("A", "1", 7), temp, 7);
    Path entry;
    try (Stream<Path> files = Files.list(temp)) {
      entry = files.findFirst().orElseThrow();
    }
    byte[] whole = Files.readAllBytes(entry);
    byte[] flipped = whole.clone();
    flipped[whole.length / 2] ^= 1;
    byte[] foreign = (Sha256.of("not rules") + "not rules").getBytes(StandardCharsets.UTF_8);
    for (byte[] damaged :
        List.of(new byte[0], Arrays.copyOf(whole, whole.length / 2), flipped, foreign)) {
      Files.write(entry, damaged);
      assertThat(run(rules("A", "1", 7), temp, 7)).isFalse();
      assertThat(run(rules("A", "1", 7), temp, 7)).isTrue();
    }
  }

  /** A file in the folder's place stops every user, where permissions would not stop root. */
  @Test
  void aCacheThatCannotBeWrittenCostsOnlyACompile() throws IOException {
    Path blocked = Files.writeString(temp.resolve("cache"), "in the way");
    assertThat(run(rules("A", "1", 7), blocked, 7)).isFalse();
    assertThat(run(rules("A", "1", 7), blocked.resolve("below"), 7)).isFalse();
    assertThat(blocked).hasContent("in the way");
  }
}
