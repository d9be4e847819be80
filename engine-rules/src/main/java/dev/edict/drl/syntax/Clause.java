package dev.edict.drl.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Part of a rule's {@code when}, as it is written. */
public sealed interface Clause {
  /** One use of a fact. */
  record Use(@Nullable Token binding, Token fact, List<Phrase> constraints) implements Clause {}

  record All(List<Clause> parts) implements Clause {}

  record Any(List<Clause> parts) implements Clause {}

  record Not(Clause part) implements Clause {}

  record Exists(Clause part) implements Clause {}
}
