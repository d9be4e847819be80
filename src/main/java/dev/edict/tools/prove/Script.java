package dev.edict.tools.prove;

import dev.edict.tools.files.Column;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Some participants, and what they do from the start of a scenario on a trade date. */
record Script(LocalDate date, Cast cast, List<ScriptStep> steps) {
  Script with(List<ScriptStep> others) {
    return new Script(date, cast, List.copyOf(others));
  }

  Script with(Cast other) {
    return new Script(date, other, steps);
  }

  Script with(int index, ScriptStep step) {
    List<ScriptStep> next = new ArrayList<>(steps);
    next.set(index, step);
    return with(next);
  }

  Script without(int from, int to) {
    List<ScriptStep> next = new ArrayList<>(steps);
    next.subList(from, Math.min(to, next.size())).clear();
    return with(next);
  }

  Script map(UnaryOperator<ScriptStep> rewrite) {
    return with(steps.stream().map(rewrite).toList());
  }

  Script then(List<ScriptStep> more) {
    return with(Stream.concat(steps.stream(), more.stream()).toList());
  }

  /** What its steps have in these columns, each once, in order of first use. */
  List<String> values(List<Column> columns) {
    return steps.stream()
        .flatMap(step -> columns.stream().filter(step::has).map(step::get))
        .distinct()
        .toList();
  }
}
