package dev.edict.core.rules;

/**
 * One stage in sharing an incoming order among the orders at one price.
 *
 * @param orderClass the class of orders that take part; empty for all
 * @param mostLots the most that the stage gives out
 * @param numerator with {@code denominator}, its share of what is left, which rounds down
 * @param leastLots a smaller share than this is dropped
 */
public record Stage(
    String orderClass,
    long mostLots,
    long numerator,
    long denominator,
    Method method,
    long leastLots) {
  /** How a stage divides its share. */
  public enum Method {
    FIRST_IN,
    LAST_IN,
    LARGEST_FIRST,
    /** By what each order shows, rounded down. */
    PRO_RATA,
    /** The same to each, rounded down. */
    EQUAL
  }
}
