package dev.edict.tools.files;

import dev.edict.input.Sample;
import java.io.IOException;

/** Rows of cells, from CSV or from a workbook. */
public interface CellGrid extends AutoCloseable {
  /** Takes rows one cell at a time. */
  interface Visitor {
    void begin(int line);

    /**
     * Only a cell that is not empty, with no space round it. The characters change after the call.
     */
    void cell(int position, char[] chars, int offset, int length);

    void end(int cells);

    /**
     * Between rows: all cells until the next such call are in {@code chars}, where each stays until
     * its row has ended, so it need not be copied. A grid that says this once says it of every row.
     */
    default void lend(char[] chars) {}
  }

  /** Its first rows. */
  Sample sample();

  /** Gives every row below line {@code after}. It can be called once. */
  void read(int after, Visitor visitor) throws IOException;

  @Override
  void close() throws IOException;
}
