package dev.edict.tools.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.cli.Edict;
import dev.edict.cli.Run;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writing a replay on another thread changes nothing that its reader sees. */
final class WriteBehindTest {
  /** More than are ever in hand, and no whole number of batches. */
  private static final int ROWS = 20_001;

  /** The accent settles at once that CSV needs its mark, so that none of it is held back. */
  private static String orders() {
    StringBuilder orders = new StringBuilder("time,action,id,instrument,side,quantity,price\n");
    for (int row = 0; row < ROWS; row++) {
      orders.append("2025-09-02T10:00,new,order-" + row + "-é,SBH26,buy,1,20\n");
    }
    return orders.toString();
  }

  private static void assertEveryOrderInTurn(String out) {
    List<String> lines = out.lines().filter(line -> line.contains("accepted")).toList();
    assertThat(lines).hasSize(ROWS);
    for (int row = 0; row < ROWS; row++) {
      assertThat(lines.get(row)).contains("order-" + row + "-");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jsonl", "csv"})
  void everyEventIsWrittenInTurn(String format) {
    assertEveryOrderInTurn(Run.withInput(orders(), "replay", "-", "--format", format).out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"jsonl", "csv"})
  void aBadRowLosesNoEventAboveIt(String format) {
    String orders = orders() + "2025-09-02T10:00,new,last,SBH26,sideways,1,20\n";

    Run run = Run.withInput(orders, "replay", "-", "--format", format);

    assertThat(run.err()).contains("sideways");
    assertEveryOrderInTurn(run.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"jsonl", "csv"})
  void aFailedWriteIsReportedAndNothingFollowsTheGap(String format) {
    AtomicInteger writes = new AtomicInteger();
    OutputStream failsOnce =
        new OutputStream() {
          @Override
          public void write(int one) throws IOException {
            write(new byte[] {(byte) one}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            if (writes.incrementAndGet() == 2) {
              throw new IOException("No space left on device");
            }
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    int status =
        Edict.run(
            new String[] {"replay", "-", "--format", format},
            new ByteArrayInputStream(orders().getBytes(UTF_8)),
            failsOnce,
            err);

    assertThat(status).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("cannot write the results: No space left on device");
    assertThat(writes).hasValue(2);
  }
}
