package dev.edict.drl.values;

import dev.edict.core.Prices;
import dev.edict.input.BadValue;
import dev.edict.input.Place;
import dev.edict.input.Scalars;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * A parameter, a field or a variable, as a pack declares it.
 *
 * @param initial its value until a change sets one
 */
public record Declaration(
    String name,
    String pack,
    ValueType type,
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
      case TIME ->
          Value.of(Scalars.timeOfDay(text).toString(), Scalars.timeOfDay(text).toNanoOfDay());
      case DATE -> Value.of(Scalars.date(text).toString(), Scalars.date(text).toEpochDay());
      case FRACTION -> fraction(text);
      case TEXT -> Value.of(text, 0);
      case LIST ->
          list(
              Arrays.stream(text.replaceFirst("^\\[(.*)]$", "$1").split(",", -1))
                  .map(String::strip)
                  .filter(item -> !item.isEmpty())
                  .toList());
    };
  }

  /** The same, where a price may be below zero. */
  public Value parseSigned(String text) {
    if (type != ValueType.PRICE) {
      Value value = parse(text);
      return value.isNone() ? initial : value;
    }
    long price = Scalars.price(text);
    return new Value(Prices.format(price, 0), price, Prices.toDecimal(price), List.of());
  }

  /** Its type in a rule. */
  public Type inRules() {
    return switch (type) {
      case FLAG -> Type.FLAG;
      case COUNT -> unit.equals("lots") ? Type.LOTS : Type.NUMBER;
      case PRICE -> Type.PRICE;
      case DURATION -> Type.DURATION;
      case TIME -> Type.TIME;
      case CHOICE, TEXT -> Type.TEXT;
      case LIST -> Type.LIST;
      case FRACTION -> Type.FRACTION;
      case DATE -> Type.DATE;
    };
  }

  private static Value fraction(String text) {
    boolean percent = text.endsWith("%");
    BigDecimal written =
        Scalars.decimal(percent ? text.substring(0, text.length() - 1).strip() : text);
    BigDecimal fraction = (percent ? written.movePointLeft(2) : written).stripTrailingZeros();
    if (fraction.signum() < 0 || fraction.scale() > Prices.DECIMALS) {
      throw BadValue.not(
          "a fraction",
          text,
          "write it as in `40%` or `0.4`, from zero up and with at most nine decimals");
    }
    return new Value(
        fraction.movePointRight(2).toPlainString() + "%",
        Scalars.price(fraction, text),
        fraction,
        List.of());
  }

  public static Value list(List<String> items) {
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
    return new Value(price.toPlainString(), Scalars.price(text), price, List.of());
  }

  public Declaration startingAt(Value value) {
    return new Declaration(name, pack, type, unit, description, choices, value, place);
  }

  public String canonical() {
    return List.of(name, type, choices, initial.text()).toString();
  }
}
