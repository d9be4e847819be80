package dev.edict.live.record;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Documents;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.TreeMap;

/**
 * One row of the record: an event, or something else that happened. A request shares the row of the
 * first event that it gave. A text that does not apply is empty.
 *
 * @param position the end of the record of the log that caused it
 * @param kind an event's type, or one of the constants here
 * @param seq 0 unless it is an event
 * @param party whose it is; of a trade, the buyer
 * @param contra of a trade, the seller
 * @param actor the user or FIX login whose command made the request
 * @param cells the request, as a JSON object of an order file's cells
 * @param body a JSON object
 */
public record RecordEntry(
    long position,
    long timeNs,
    String kind,
    long seq,
    String instrument,
    Owner party,
    Owner contra,
    String actor,
    String cells,
    String body) {
  /** A request that gave no event at once. */
  public static final String REQUEST = "request";

  /** Time passed with no request, and something was due. */
  public static final String CLOCK = "clock";

  /** The first entry of a date whose file has the books as they stood before it. */
  public static final String OPENING = "opening";

  public static final String RULE_SET = "rule-set";
  public static final String PARTICIPANTS = "participants";
  public static final String AUDIT = "audit";

  /** What the register holds of a trade, once it is made and after each change. */
  public static final String REGISTER = "register";

  /** Reports that a FIX session no longer keeps, for a resend. */
  public static final String FIX_REPORTS = "fix-reports";

  /** Books with nothing to remember were dropped. */
  public static final String TIDY = "tidy";

  /** Something that a reader of this date must know, such as that part of it is missing. */
  public static final String REMARK = "remark";

  static final String COLUMNS =
      "position, time_ns, kind, seq, instrument, id, trader, company,"
          + " contra_id, contra_trader, contra_company, actor, cells, body";

  /** An order, and who stood behind it. A side of a cross goes under the cross's own id. */
  public record Owner(String id, String trader, String company) {
    static final Owner NOBODY = new Owner("", "", "");
  }

  static RecordEntry of(long position, long timeNs, String kind, String id, String body) {
    return new RecordEntry(
        position, timeNs, kind, 0, "", new Owner(id, "", ""), Owner.NOBODY, "", "", body);
  }

  /** From a row that starts with {@link #COLUMNS}. */
  static RecordEntry read(ResultSet row) throws SQLException {
    return new RecordEntry(
        row.getLong(1),
        row.getLong(2),
        text(row, 3),
        row.getLong(4),
        text(row, 5),
        new Owner(text(row, 6), text(row, 7), text(row, 8)),
        new Owner(text(row, 9), text(row, 10), text(row, 11)),
        text(row, 12),
        text(row, 13),
        text(row, 14));
  }

  private static String text(ResultSet row, int column) throws SQLException {
    return requireNonNullElse(row.getString(column), "");
  }

  /** The {@code id} of a trade's {@link #REGISTER} entries. */
  public static String tradeKey(long tradeId) {
    return "(trade):" + tradeId;
  }

  public boolean isEvent() {
    return seq != 0;
  }

  public ObjectNode json() {
    return Documents.parse(body) instanceof ObjectNode object ? object : Documents.object();
  }

  /** The request's cells; none if it has no request. */
  public Map<String, String> row() {
    Map<String, String> row = new TreeMap<>();
    Documents.parse(cells)
        .properties()
        .forEach(cell -> row.put(cell.getKey(), cell.getValue().asText()));
    return row;
  }

  /** The columns after {@code seq}, in order. */
  String[] texts() {
    return new String[] {
      instrument,
      party.id,
      party.trader,
      party.company,
      contra.id,
      contra.trader,
      contra.company,
      actor,
      cells,
      body
    };
  }
}
