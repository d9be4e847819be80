package dev.edict.policy;

import dev.edict.input.BadValue;
import dev.edict.input.Place;
import dev.edict.input.Scalars;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * A parameter, as a pack declares it.
 *
 * @param initial its value until a change sets one
 */
public record Declaration(
    String name,
    String pack,
    ParameterType type,
    String unit,
    String description,
    List<String> choices,
    Value initial,
    Place place) {

  /**
   * Reads a value of this parameter; a list's items are separated by commas. Throws {@link
   * BadValue}.
   */
  public Value parse(String text) {
    if (type.isFigure() && text.equalsIgnoreCase("none")) {
      return Value.NONE;
    }
    return switch (type) {
      case FLAG -> Scalars.flag(text) ? Value.of("true", 1) : Value.of("false", 0);
      case COUNT -> Value.of(Long.toString(Scalars.count(text)), Scalars.count(text));
      case PRICE -> price(text);
      case DURATION ->
          Value.of(Scalars.showDuration(Scalars.duration(text), ""), Scalars.duration(text));
      case CHOICE -> Value.of(Scalars.choice(choices, text), 0);
      case TIME -> Value.of(Scalars.timeOfDay(text).toString(), 0);
      case TEXT -> Value.of(text, 0);
      case LIST ->
          list(
              Arrays.stream(text.split(",", -1))
                  .map(String::strip)
                  .filter(item -> !item.isEmpty())
                  .toList());
    };
  }

  static Value list(List<String> items) {
    return new Value(String.join(", ", items), 0, BigDecimal.ZERO, items);
  }

  private static Value price(String text) {
    if (Scalars.price(text) < 0) {
      throw new BadValue(
          "out-of-range",
          "`" + text + "` is below zero",
          "a price parameter is a distance or a level from zero up");
    }
    BigDecimal price = Scalars.decimal(text);
    return new Value(price.toPlainString(), 0, price, List.of());
  }

  Declaration startingAt(Value value) {
    return new Declaration(name, pack, type, unit, description, choices, value, place);
  }

  String canonical() {
    return List.of(name, type, choices, initial.text()).toString();
  }
}
