package dev.edict.tools.scenario;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edict.core.moments.Key;
import dev.edict.drl.facts.Found;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.facts.Vocabulary;
import dev.edict.drl.values.ParameterOrValue;
import dev.edict.drl.values.Type;
import dev.edict.input.BadValue;
import dev.edict.input.Nearest;
import dev.edict.input.Scalars;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import dev.edict.venue.MemoryView;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Steps that set and check what the rules remember. */
public final class MemorySteps {
  private static final String NAMED = " \"([^\"]+)\"(?: for (.+?))? ";
  private static final String NOTHING = "not set";

  private final ScenarioVenue stage;

  public MemorySteps(ScenarioVenue stage) {
    this.stage = stage;
  }

  @Given("^the (variable|gauge)" + NAMED + "is set to \"?([^\"]*)\"?$")
  @StepDoc(
      order = 1,
      forms = "the variable|gauge \"NAME\" [for KEY] is set to VALUE",
      text =
          "A variable is set as a rule would set it. A gauge starts afresh, as if one event of that size had just been counted.")
  public void set(String kind, String name, @Nullable String parts, String value) {
    Remembered one = named(kind, name);
    List<String> key = key(one, parts);
    if (stage.policy().vocabulary().countsWorkingOrders(name)) {
      throw new StepFailure(
          "`" + name + "` follows the working orders, so it cannot be set", "enter those orders");
    }
    boolean isText = one.type().is(Type.Unit.TEXT);
    String text = isText ? requireNonNull(one.declared()).parse(value).text() : "";
    long number = isText ? 0 : number(one, value);
    long forNs = one.kind() == Remembered.Kind.VARIABLE ? span(one, key) : 0;
    stage.arrange(memory -> memory.set(one, key, number, text, forNs));
  }

  @Then("^the (variable|gauge)" + NAMED + "is (?!set to )\"?([^\"]*)\"?$")
  @StepDoc(
      order = 2,
      forms = {
        "the variable|gauge \"NAME\" [for KEY] is VALUE",
        "the variable|gauge \"NAME\" [for KEY] is not set"
      },
      text =
          "What a rule would read now. KEY is its parts in the order of `by`, as in `for ann and XY`, or by name, as in `for product XY, trader ann`.")
  public void holds(String kind, String name, @Nullable String parts, String value) {
    compare(named(kind, name), parts, value);
  }

  @Then("^the timer" + NAMED + "(?:has (.+) left|is not running)$")
  @StepDoc(
      order = 3,
      forms = {
        "the timer \"NAME\" [for KEY] has DURATION left",
        "the timer \"NAME\" [for KEY] is not running"
      },
      text = "A timer that rules start.")
  public void timer(String name, @Nullable String parts, @Nullable String left) {
    compare(named("timer", name), parts, requireNonNullElse(left, NOTHING));
  }

  private void compare(Remembered one, @Nullable String parts, String expected) {
    stage.check();
    List<String> key = key(one, parts);
    MemoryView memory = stage.venue().memory();
    Found found = memory.read(one, key, one.kind() == Remembered.Kind.GAUGE ? span(one, key) : 0);
    boolean holds;
    if (expected.equals(NOTHING)) {
      holds = found == null || memory.entries(one, byName(one, key)).findAny().isEmpty();
    } else {
      holds =
          found != null
              && (one.type().is(Type.Unit.TEXT)
                  ? one.show(found, 0).equals(expected)
                  : found.value == number(one, expected));
    }
    if (!holds) {
      String subject = "  " + one.describe(key) + ": ";
      throw stage.mismatch(
          subject + expected + "\n",
          subject + (found == null ? NOTHING : one.show(found, 0)) + "\n");
    }
  }

  private Remembered named(String word, String name) {
    Remembered.Kind kind = Scalars.word(Remembered.Kind.class, word);
    Vocabulary vocabulary = stage.policy().vocabulary();
    Remembered one = vocabulary.remembered(kind, name);
    if (one == null) {
      throw new StepFailure(
          "unknown " + word + " " + BadValue.quote(name),
          Nearest.advice(name, vocabulary.names(kind)));
    }
    return one;
  }

  private List<String> key(Remembered one, @Nullable String words) {
    List<String> names = one.keys().stream().map(Key::name).toList();
    String[] given = words == null ? new String[0] : words.split(",? and |, ", -1);
    Map<String, String> parts = new HashMap<>();
    for (int i = 0; i < given.length && given.length == names.size(); i++) {
      String[] pair = given[i].split(" ", 2);
      boolean byName = pair.length == 2 && names.contains(pair[0]);
      parts.put(byName ? pair[0] : names.get(i), (byName ? pair[1] : given[i]).replace("\"", ""));
    }
    if (given.length != names.size() || !parts.keySet().containsAll(names)) {
      throw new StepFailure(
          "`"
              + one.name()
              + "` is kept "
              + (names.isEmpty() ? "for the whole venue" : "by " + String.join(" and ", names)),
          names.isEmpty()
              ? "leave out `for`"
              : "write `for "
                  + String.join(
                      " and ", names.stream().map(name -> name.toUpperCase(Locale.ROOT)).toList())
                  + "`");
    }
    String symbol = parts.get(Key.INSTRUMENT);
    String product = parts.get(Key.PRODUCT);
    Set<String> products = stage.policy().products().keySet();
    if (symbol != null && stage.policy().instrument(symbol) == null) {
      throw new StepFailure("the venue does not list " + BadValue.quote(symbol));
    } else if (product != null && !products.contains(product) && !products.isEmpty()) {
      throw new StepFailure(
          "unknown product " + BadValue.quote(product), Nearest.advice(product, products));
    }
    return names.stream().map(name -> requireNonNull(parts.get(name))).toList();
  }

  private static Map<String, String> byName(Remembered one, List<String> key) {
    return IntStream.range(0, key.size())
        .boxed()
        .collect(Collectors.toMap(i -> one.keys().get(i).name(), key::get));
  }

  /** A gauge's window or a variable's life: the longest that any instrument with this key has. */
  private long span(Remembered one, List<String> key) {
    ParameterOrValue span = one.span();
    if (span == null) {
      return 0;
    }
    Policy policy = stage.policy();
    Map<String, String> parts = byName(one, key);
    Instrument named = policy.instrument(parts.getOrDefault(Key.INSTRUMENT, ""));
    return (named == null ? policy.samples() : List.of(named))
        .stream()
            .filter(
                instrument ->
                    parts
                        .getOrDefault(Key.PRODUCT, instrument.product())
                        .equals(instrument.product()))
            .mapToLong(
                instrument ->
                    span.in(
                        name ->
                            requireNonNull(
                                    policy
                                        .inForce(instrument, stage.rulesDate())
                                        .settings()
                                        .get(name))
                                .value()))
            .reduce(0, Math::max);
  }

  /** A value in the core's units. */
  private long number(Remembered one, String text) {
    return switch (one.type().unit()) {
      case FLAG -> Scalars.flag(text) ? 1 : 0;
      case DURATION -> Scalars.duration(text);
      case TIME -> Scalars.timeOfDay(text).toNanoOfDay();
      case INSTANT -> stage.instant(text);
      case DATE -> Scalars.date(text).toEpochDay();
      default -> {
        if (one.type().decimal()) {
          yield text.endsWith("%")
              ? Scalars.price(text.substring(0, text.length() - 1)) / 100
              : Scalars.price(text);
        }
        yield text.startsWith("-") ? -Scalars.count(text.substring(1)) : Scalars.count(text);
      }
    };
  }
}
