package dev.edict.tools.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edict.input.InputException;
import dev.edict.input.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Splitting a file on another thread changes nothing that the caller sees. */
final class ReadAheadTest {
  private static final int ROWS = 40_000;

  private final List<Problem> warnings = new ArrayList<>();
  private final Set<Thread> threads = new HashSet<>();

  @Test
  void givesTheSameRowsWhateverTheirSize() throws IOException {
    Random random = new Random(7);
    StringBuilder text = new StringBuilder("a,b\n");
    for (int row = 0; row < ROWS; row++) {
      text.append(row).append(",,").append("x".repeat(random.nextInt(30)));
      if (row % 9_000 == 1) {
        text.append(',').append("y".repeat(400_000)).append(",z".repeat(16_000));
      }
      text.append('\n');
    }
    Rows direct = new Rows();
    Rows ahead = new Rows();

    try (CellGrid grid = csv(stream(text), warnings::add)) {
      grid.read(1, direct);
    }
    read(stream(text), ahead);

    assertThat(direct.rows).hasSizeGreaterThanOrEqualTo(ROWS);
    assertThat(ahead.rows.equals(direct.rows)).isTrue();
    assertThat(threads).containsExactly(Thread.currentThread());
  }

  @Test
  void aFaultComesAfterEveryRowAboveIt() {
    Rows rows = new Rows();

    assertThatThrownBy(() -> read(stream(plainRows() + "1,\"open\n2,3\n"), rows))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("orders:" + (ROWS + 2))
        .hasMessageContaining("a quote is left open");
    assertThat(rows.rows).hasSize(ROWS);
  }

  @Test
  void aWarningFromFarDownIsGivenOnceOnTheCallersThread() throws IOException {
    Rows rows = new Rows();

    read(
        new ByteArrayInputStream((plainRows() + "1,café\n" + plainRows()).getBytes(ISO_8859_1)),
        rows);

    assertThat(warnings).singleElement().asString().contains("Windows-1252");
    assertThat(rows.rows.get(ROWS)).contains("café");
    assertThat(threads).containsExactly(Thread.currentThread());
  }

  @Test
  void aCallerThatGivesUpEndsTheReadingOfAnEndlessFile() {
    Set<Thread> readers = new HashSet<>();
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            readers.add(Thread.currentThread());
            return '\n';
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            target[offset] = (byte) read();
            return 1;
          }
        };
    Rows fussy =
        new Rows() {
          @Override
          public void end(int cells) {
            super.end(cells);
            if (rows.size() == 2 * ROWS) {
              throw new IllegalStateException("enough");
            }
          }
        };

    assertThatThrownBy(() -> read(new SequenceInputStream(stream(plainRows()), endless), fussy))
        .hasMessage("enough");
    assertThat(readers)
        .singleElement()
        .satisfies(reader -> assertThat(reader).isNotSameAs(Thread.currentThread()))
        .satisfies(reader -> reader.join(30_000))
        .matches(reader -> !reader.isAlive());
  }

  private static String plainRows() {
    return "a,b\n" + "12345,67890\n".repeat(ROWS);
  }

  private static InputStream stream(CharSequence text) {
    return new ByteArrayInputStream(text.toString().getBytes(UTF_8));
  }

  private static CellGrid csv(InputStream in, Consumer<Problem> told) throws IOException {
    return new CsvGrid("orders", in, Dialect.NONE, Set.of("a", "b")::contains, told);
  }

  private void read(InputStream in, Rows rows) throws IOException {
    Consumer<Problem> told =
        warning -> {
          threads.add(Thread.currentThread());
          warnings.add(warning);
        };
    try (CellGrid grid = new ReadAhead(inTurn -> csv(in, inTurn), told)) {
      grid.read(1, rows);
    }
  }

  /** Reads lent cells only when their row ends, as the contract allows. */
  private class Rows implements CellGrid.Visitor {
    final List<String> rows = new ArrayList<>();
    private final List<Runnable> cellsToRead = new ArrayList<>();
    private final StringBuilder row = new StringBuilder();
    private char[] lent;

    @Override
    public void lend(char[] chars) {
      lent = chars;
    }

    @Override
    public void begin(int line) {
      row.setLength(0);
      row.append(line);
    }

    @Override
    public void cell(int position, char[] chars, int offset, int length) {
      if (lent == null) {
        append(position, chars, offset, length);
      } else {
        cellsToRead.add(() -> append(position, lent, offset, length));
      }
    }

    private void append(int position, char[] chars, int offset, int length) {
      row.append(' ').append(position).append('=').append(chars, offset, length);
    }

    @Override
    public void end(int cells) {
      threads.add(Thread.currentThread());
      cellsToRead.forEach(Runnable::run);
      cellsToRead.clear();
      rows.add(row + " of " + cells);
    }
  }
}
