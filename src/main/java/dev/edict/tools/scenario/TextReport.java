package dev.edict.tools.scenario;

import dev.edict.tools.report.Lines;
import java.util.function.Consumer;

/** A run for people: a line for each scenario as it ends, then each failure in full. */
public final class TextReport implements Consumer<Result> {
  private final Lines out;
  private final boolean quiet;
  private String file = "";

  /** A quiet report gives only the failures and the totals. */
  public TextReport(Lines out, boolean quiet) {
    this.out = out;
    this.quiet = quiet;
  }

  @Override
  public void accept(Result result) {
    if (quiet) {
      return;
    }
    if (!result.file().equals(file)) {
      if (!file.isEmpty()) {
        out.blank();
      }
      file = result.file();
      out.line(result.feature() + " (" + file + ")");
    }
    out.line(
        switch (result.status()) {
          case PASSED -> "  ok      " + result.name();
          case FAILED -> "  FAILED  " + result.name();
          case SKIPPED -> "  skipped " + result.name() + ": " + result.detail();
        });
    out.flush();
  }

  public void finish(Results results) {
    if (!file.isEmpty()) {
      out.blank();
    }
    for (Result failure : results.failures()) {
      out.line("FAILED  " + failure.name() + " (line " + failure.line() + ")");
      out.raw(failure.detail() + "\n\n");
    }
    out.line(results.summary());
  }
}
