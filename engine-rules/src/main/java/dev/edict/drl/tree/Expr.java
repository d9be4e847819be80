package dev.edict.drl.tree;

import dev.edict.drl.facts.FactField;
import dev.edict.drl.facts.FactType;
import dev.edict.drl.syntax.Token;
import dev.edict.drl.values.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An expression with its type. A variable has been replaced by what it names. */
public sealed interface Expr {
  Type type();

  /** Where it is written. */
  Token token();

  /** A value that is written out. */
  record Literal(@Nullable Object value, Type type, Token token) implements Expr {}

  /** A field of the fact that the pattern in one slot has matched. */
  record Read(int slot, FactType fact, FactField field, Token token) implements Expr {
    @Override
    public Type type() {
      return field.type();
    }

    /** As in {@code Order.price}. */
    public String name() {
      return fact.name() + "." + field.name();
    }

    /** Equal for two reads that must give one value. */
    public String identity() {
      boolean single =
          fact.source() instanceof FactType.Present
              || fact.name().equals("Request")
              || fact.name().equals("Instrument");
      return single ? name() : name() + slot;
    }
  }

  /** {@code size} counts it and all that is under it. */
  record Call(Operator operator, List<Expr> operands, Type type, Token token, int size)
      implements Expr {
    public Expr operand(int index) {
      return operands.get(index);
    }
  }

  default int size() {
    return 1;
  }

  /** The most operations on any way down from it. */
  default int height() {
    int below = -1;
    if (this instanceof Call call) {
      for (Expr operand : call.operands()) {
        below = Math.max(below, operand.height());
      }
    }
    return below + 1;
  }

  /** Shows it, and then all that is under it. */
  default void walk(Consumer<Expr> visitor) {
    visitor.accept(this);
    if (this instanceof Call call) {
      for (Expr operand : call.operands()) {
        operand.walk(visitor);
      }
    }
  }

  default boolean has(Predicate<Expr> wanted) {
    List<Expr> all = new ArrayList<>();
    walk(all::add);
    return all.stream().anyMatch(wanted);
  }

  /** The text, if it is one that is written out. */
  default @Nullable String text() {
    return this instanceof Literal literal && literal.value() instanceof String text ? text : null;
  }
}
