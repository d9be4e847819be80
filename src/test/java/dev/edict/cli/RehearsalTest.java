package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RehearsalTest {
  /** The launcher ignores a failure, so a renamed example would only make every start slower. */
  @Test
  void everyCommandRuns() {
    assertThat(Rehearsal.run()).isEqualTo(Edict.DONE);
  }
}
