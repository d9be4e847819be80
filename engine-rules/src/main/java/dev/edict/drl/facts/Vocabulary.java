package dev.edict.drl.facts;

import dev.edict.core.moments.Key;
import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.DeclaredFields;
import dev.edict.drl.values.Type;
import dev.edict.drl.values.ValueType;
import dev.edict.input.Place;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The words of one rulebook: the facts that every rulebook has, and what its packs declare. It
 * grows while the packs are read, and is then left alone.
 */
public final class Vocabulary {
  /** The class that holds every order. */
  public static final String ALL = "all";

  /** The name of the fact of a parameter. */
  public static final String PARAMETER = "Parameter";

  private final Map<String, Declaration> parameters;
  private final DeclaredFields fields;
  private final Map<String, FactType> facts = new LinkedHashMap<>();
  private final Map<String, Key> keys = new LinkedHashMap<>();
  private final Map<String, Remembered> remembered = new LinkedHashMap<>();
  private final Set<String> classes = new TreeSet<>(Set.of(ALL));
  private final Set<String> working = new HashSet<>();
  private final Map<String, Map<String, Place>> behind = new HashMap<>();

  /** {@code timers} names those that rules start, and those that need no starting. */
  public Vocabulary(
      Map<String, Declaration> parameters, DeclaredFields fields, List<String> timers) {
    this.parameters = parameters;
    this.fields = fields;
    OrderFacts orders = new OrderFacts(fields);
    orders.keys().forEach(key -> keys.put(key.name(), key));
    List<Key> sample = List.of(new Key("KEY", false, s -> null));
    Stream.of(
            List.of(
                GivenFacts.INSTRUMENT, GivenFacts.parameter("", Type.NUMBER), GivenFacts.REQUEST),
            orders.all(),
            MarketFacts.all(),
            Stream.of(Remembered.Kind.values())
                .map(
                    kind ->
                        outline(
                            new Remembered(kind, "", 0, Type.NUMBER, sample, null, null).fact()))
                .toList(),
            MomentFacts.all(timers),
            GivenFacts.CONDUCT)
        .flatMap(List::stream)
        .forEach(fact -> facts.put(fact.name(), fact));
  }

  /** The words of a rulebook that declares nothing. */
  public static Vocabulary plain() {
    return new Vocabulary(Map.of(), DeclaredFields.NONE, List.of());
  }

  private static FactType outline(FactType fact) {
    return FactType.of(
        fact.name(),
        fact.doc(),
        fact.topics(),
        fact.source(),
        fact.fields().values().stream().filter(field -> !field.name().equals("count")).toList());
  }

  /** Those that start with a name are given in outline; {@link #named} gives each one. */
  public Map<String, FactType> facts() {
    return Collections.unmodifiableMap(facts);
  }

  public static boolean startsWithName(FactType fact) {
    return fact.name().equals(PARAMETER) || fact.source() instanceof Remembered;
  }

  /** The fact for one parameter, gauge, variable or timer; null if no such one is declared. */
  public @Nullable FactType named(FactType outline, String name) {
    if (outline.source() instanceof Remembered sample) {
      Remembered found = remembered(sample.kind(), name);
      return found == null ? null : found.fact();
    }
    Declaration declared = parameters.get(name);
    return GivenFacts.parameter(
        name,
        declared != null && declared.type() == ValueType.COUNT ? declared.inRules() : Type.NUMBER);
  }

  public @Nullable Remembered remembered(Remembered.Kind kind, String name) {
    Remembered found = remembered.get(name);
    return found != null && found.kind() == kind ? found : null;
  }

  /** In order of declaration. */
  public List<Remembered> remembered(Remembered.Kind kind) {
    return remembered.values().stream().filter(one -> one.kind() == kind).toList();
  }

  public List<String> names(Remembered.Kind kind) {
    return remembered(kind).stream().map(Remembered::name).toList();
  }

  public Map<String, Declaration> parameters() {
    return parameters;
  }

  public DeclaredFields fields() {
    return fields;
  }

  public Map<String, Key> keys() {
    return Collections.unmodifiableMap(keys);
  }

  public Set<String> classes() {
    return Collections.unmodifiableSet(classes);
  }

  /** The parameters that a gauge, a variable, a timer or a class reads, and where it names each. */
  public Map<String, Place> parametersBehind(String name) {
    return behind.getOrDefault(name, Map.of());
  }

  public void add(Remembered one) {
    remembered.put(one.name(), one);
  }

  public void addWorking(String gauge) {
    working.add(gauge);
  }

  public boolean countsWorkingOrders(String gauge) {
    return working.contains(gauge);
  }

  public void addClass(String name) {
    classes.add(name);
  }

  public void addParameterBehind(String name, String parameter, Place place) {
    behind.computeIfAbsent(name, unused -> new LinkedHashMap<>()).putIfAbsent(parameter, place);
  }
}
