package dev.edict.live.ops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.live.log.Command;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class RefusedAttemptsTest {
  private final List<Command> logged = new ArrayList<>();
  private final Deque<Runnable> due = new ArrayDeque<>();
  private long nowNs;
  private final RefusedAttempts attempts =
      new RefusedAttempts(
          command -> CompletableFuture.completedFuture(logged.add(command)), () -> nowNs, due::add);

  private void refuse(String user, String action, String subject) {
    attempts.note(new RefusedAttempts.Attempt(user, action, subject, "", "forbidden", "no")).join();
  }

  @Test
  void anHourOfFloodIsCountedInAnEntryAMinuteAndHidesNobodyElse() {
    for (int minute = 0; minute < 60; minute++) {
      for (int i = 0; i < 1_000; i++) {
        refuse("ann", "approve", "x".repeat(2_000));
      }
      nowNs += RefusedAttempts.INTERVAL_NS;
      due.remove().run();
      assertThat(due).isEmpty();
    }
    assertThat(logged)
        .hasSizeLessThanOrEqualTo(RefusedAttempts.BURST + 60)
        .allMatch(one -> one.text("subject").length() < 400);
    assertThat(logged.stream().mapToLong(one -> one.number("attempts")).sum()).isEqualTo(60_000);

    refuse("ann", "approve", "again");
    logged.clear();
    refuse("bob", "approve", "his");
    refuse("ann", "add-user", "another kind");
    assertThat(logged)
        .extracting(one -> one.text("subject"))
        .containsExactly("his", "another kind");
  }
}
