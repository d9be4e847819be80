package dev.edict.live.record;

import dev.edict.live.access.FirmIds;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which entries are wanted. Set what should narrow it; an empty text narrows nothing. */
public final class RecordQuery {
  private static final Set<String> COMMON = Set.of("accepted", "cancelled", "amended");

  /** The condition of the index {@code by_kind}, which SQLite uses only if a query repeats it. */
  private static final String RARE =
      "kind <> 'accepted' AND kind <> 'cancelled' AND kind <> 'amended'";

  private static final String FINDINGS =
      "SELECT entry FROM rare, json_each(body, ?) named WHERE kind = 'finding' AND named.value IN ";

  public LocalDate from = LocalDate.MIN;
  public LocalDate to = LocalDate.MAX;

  /** With none, every event and nothing else. */
  public Set<String> kinds = Set.of();

  public String trader = "";
  public String company = "";
  public String instrument = "";

  /** As {@code FIRM:id}, or as the id alone for that order of any firm. */
  public String order = "";

  /** An entry's {@code id} exactly. */
  public String id = "";

  public boolean newestFirst;

  /** Where an earlier page ended; empty for the first. */
  public String after = "";

  /** Selects from one file, after the entry {@code past} unless that is 0. Every value is bound. */
  PreparedStatement on(Connection file, long past) throws SQLException {
    List<Object> values = new ArrayList<>();
    StringJoiner where = new StringJoiner(" AND ");
    boolean byId = !order.isEmpty() || !id.isEmpty();
    if (kinds.isEmpty()) {
      where.add("seq IS NOT NULL");
    } else {
      // A plus keeps SQLite from using that index, where another is far narrower.
      where.add((byId ? "+kind IN " : "kind IN ") + list(kinds, values));
      if (!byId && Collections.disjoint(kinds, COMMON)) {
        where.add(RARE);
      }
    }
    if (!order.isEmpty()) {
      List<String> ids = orderIds(file);
      String own = "SELECT entry FROM entries WHERE id IN " + list(ids, values);
      String contra = "SELECT entry FROM entries WHERE contra_id IN " + list(ids, values);
      values.add("$.ids");
      List<String> sides =
          ids.stream().flatMap(one -> Stream.of(one, one + "/buy", one + "/sell")).toList();
      where.add(
          "entry IN ("
              + own
              + " UNION ALL "
              + contra
              + " UNION ALL "
              + FINDINGS
              + list(sides, values)
              + ")");
    }
    if (!trader.isEmpty()) {
      String own = "? IN (trader, contra_trader)";
      values.addAll(List.of(trader, "$.traders"));
      where.add("(" + own + " OR entry IN (" + FINDINGS + list(List.of(trader), values) + "))");
    }
    narrow(where, values, "? IN (company, contra_company)", company);
    narrow(where, values, "instrument = ?", instrument);
    narrow(where, values, "id = ?", id);
    if (past > 0) {
      where.add(newestFirst ? "entry < ?" : "entry > ?");
      values.add(past);
    }
    PreparedStatement query =
        file.prepareStatement(
            "SELECT "
                + RecordEntry.COLUMNS
                + ", entry FROM entries WHERE "
                + where
                + " ORDER BY entry"
                + (newestFirst ? " DESC" : ""));
    for (int i = 0; i < values.size(); i++) {
      query.setObject(i + 1, values.get(i));
    }
    return query;
  }

  /**
   * What the order could be called in this file. Its firms are found by one step through the index
   * each.
   */
  private List<String> orderIds(Connection file) throws SQLException {
    Set<String> ids = new TreeSet<>(List.of(order, order.replaceFirst("/(buy|sell)$", "")));
    if (order.contains(FirmIds.SEPARATOR)) {
      return List.copyOf(ids);
    }
    List<String> named = new ArrayList<>();
    for (String column : List.of("id", "contra_id")) {
      try (PreparedStatement next =
          file.prepareStatement(
              "SELECT min(" + column + ") FROM entries WHERE " + column + " > ?")) {
        for (String first = firstAfter(next, ""); first != null; ) {
          int end = first.indexOf(FirmIds.SEPARATOR);
          String firm = end < 0 ? first : first.substring(0, end);
          ids.forEach(one -> named.add(FirmIds.scoped(firm, one)));
          // A semicolon sorts just after the separator.
          first = firstAfter(next, end < 0 ? first : firm + ";");
        }
      }
    }
    return named.stream().distinct().toList();
  }

  private static @Nullable String firstAfter(PreparedStatement next, String text)
      throws SQLException {
    next.setString(1, text);
    try (ResultSet row = next.executeQuery()) {
      return row.next() ? row.getString(1) : null;
    }
  }

  private static void narrow(StringJoiner where, List<Object> values, String test, String value) {
    if (!value.isEmpty()) {
      where.add(test);
      values.add(value);
    }
  }

  private static String list(Collection<String> texts, List<Object> values) {
    values.addAll(texts);
    return "(" + String.join(",", Collections.nCopies(texts.size(), "?")) + ")";
  }
}
