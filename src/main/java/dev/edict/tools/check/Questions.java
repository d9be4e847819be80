package dev.edict.tools.check;

import dev.edict.core.EnumNames;
import dev.edict.core.OrderType;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.SelfTradeLevel;
import dev.edict.core.TimeInForce;
import dev.edict.core.rules.RequestKind;
import dev.edict.drl.Rule;
import dev.edict.drl.facts.Facts;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The kinds of request and standings of trader that some rules can tell apart. For any thread. */
final class Questions {
  static final Questions ALL = new Questions();

  private final List<Facts.Request> requests =
      IntStream.range(0, RequestKind.COUNT)
          .mapToObj(RequestKind::at)
          .filter(Questions::occurs)
          .map(Facts.Request::of)
          .toList();
  private final List<Facts.Trader> traders = traders();
  private final Map<List<RecordComponent>, List<? extends Record>> known =
      new ConcurrentHashMap<>();
  private final List<RecordComponent> requestFields =
      List.of(Facts.Request.class.getRecordComponents());
  private final List<RecordComponent> traderFields =
      List.of(Facts.Trader.class.getRecordComponents());

  private Questions() {}

  /** Every kind of request that can occur. */
  List<Facts.Request> requests() {
    return requests;
  }

  /** One question for each combination of the fields that the rules read. */
  List<List<Object>> tellingApart(Collection<Rule> rules) {
    List<List<Object>> questions = new ArrayList<>();
    List<? extends Record> standings = distinct(traders, read(traderFields, rules));
    for (Record request : distinct(requests, read(requestFields, rules))) {
      standings.forEach(trader -> questions.add(List.of(request, trader)));
    }
    return questions;
  }

  /** The fields of a question that the rules read, as in {@code type market, tif ioc}. */
  String describe(List<Object> question, Collection<Rule> rules) {
    List<String> parts = new ArrayList<>();
    for (Object fact : question) {
      for (RecordComponent field :
          read(fact instanceof Facts.Request ? requestFields : traderFields, rules)) {
        Object value = valueOf(field, fact);
        parts.add(field.getName() + " " + (value.equals("") ? "empty" : value));
      }
    }
    return String.join(", ", parts);
  }

  /**
   * A cross or a request for quotes is a plain day order, and an elected stop is no longer a stop.
   */
  private static boolean occurs(RequestKind kind) {
    return switch (kind.step()) {
      case CROSS, RFQ -> kind.type() == OrderType.LIMIT && kind.tif() == TimeInForce.DAY;
      case ELECT -> !kind.type().isStop();
      default -> true;
    };
  }

  private static List<Facts.Trader> traders() {
    List<Facts.Trader> all = new ArrayList<>();
    for (int flags = 0; flags < 8; flags++) {
      for (String level : orEmpty(EnumNames.all(SelfTradeLevel.class))) {
        for (String action : orEmpty(EnumNames.all(SelfTradeAction.class))) {
          all.add(
              new Facts.Trader(
                  (flags & 4) != 0, (flags & 2) != 0, (flags & 1) != 0, level, action));
        }
      }
    }
    return all;
  }

  private static List<String> orEmpty(List<String> words) {
    return Stream.concat(Stream.of(""), words.stream()).toList();
  }

  private static List<RecordComponent> read(List<RecordComponent> fields, Collection<Rule> rules) {
    String fact = fields.get(0).getDeclaringRecord().getSimpleName();
    return fields.stream()
        .filter(field -> rules.stream().anyMatch(rule -> rule.reads(fact + "." + field.getName())))
        .toList();
  }

  private List<? extends Record> distinct(
      List<? extends Record> facts, List<RecordComponent> fields) {
    if (fields.isEmpty()) {
      return facts.subList(0, 1);
    }
    return known.computeIfAbsent(
        fields,
        unused -> {
          Map<List<Object>, Record> first = new LinkedHashMap<>();
          for (Record fact : facts) {
            first.putIfAbsent(fields.stream().map(field -> valueOf(field, fact)).toList(), fact);
          }
          return List.copyOf(first.values());
        });
  }

  private static Object valueOf(RecordComponent field, Object fact) {
    try {
      return field.getAccessor().invoke(fact);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a fact's fields are public", e);
    }
  }
}
