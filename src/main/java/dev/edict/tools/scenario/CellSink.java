package dev.edict.tools.scenario;

import dev.edict.tools.report.EventFields;
import dev.edict.tools.report.Field;
import java.util.List;

/** Takes each field of an event as the text that a scenario's table has for it. */
public interface CellSink extends EventFields.Sink {
  @Override
  void text(Field field, String value);

  @Override
  default void plain(Field field, String value) {
    text(field, value);
  }

  @Override
  default void number(Field field, long value) {
    text(field, Long.toString(value));
  }

  @Override
  default void flag(Field field, boolean value) {
    text(field, value ? "yes" : "no");
  }

  @Override
  default void list(Field field, List<String> values) {
    text(field, String.join(", ", values));
  }
}
