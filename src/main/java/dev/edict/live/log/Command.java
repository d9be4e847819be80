package dev.edict.live.log;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One instruction for the log.
 *
 * @param actor the user or FIX login that asks; empty for a node
 * @param content a long text, which the log compresses
 */
public record Command(Kind kind, String actor, Map<String, String> fields, String content) {
  /** The log stores these by name. */
  public enum Kind {
    /** The first rule set, participants and users. */
    FOUND,
    /** Changes nothing. When it comes back, its node has applied all that came before. */
    HELLO,
    /** Has every node report its state hash. */
    PROBE,
    REPORT,
    SNAPSHOT,
    /** What follows was logged by a later {@link LogVersion}. */
    UPGRADE,
    /** An attempt that a gateway saw refused, for the audit trail. */
    NOTE_REFUSAL,
    /** What an operator does to one node's files, for the audit trail. */
    NOTE_CARE,
    /** Brings a trade back from the record, for the request that follows. */
    RECALL_TRADE,
    SET_CLOCK,
    /** A row of an order file. */
    REQUEST,
    /** Brings a rule set to every node, to be compiled before anything asks for it. */
    PREPARE,
    STAGE,
    WITHDRAW,
    APPROVE,
    SUSPEND,
    RESUME,
    ROLL_BACK,
    SET_PARTICIPANTS,
    ADD_USER,
    NEW_TOKEN,
    REVOKE_USER,
    ADD_LOGIN,
    REVOKE_LOGIN,
    /** Switches the mode in which a grant of access takes a second operator. */
    TWO_OPERATORS,
    CONFIRM_GRANT,
    DROP_GRANT,
    /** An operator's cancel of many orders. */
    CANCEL_ORDERS,
    CLOSE_FINDING,
    KILL,
    LIFT_KILL,
    SET_FIX_NUMBERS,
    /** An operator's, where {@link #FIX_DISCONNECT} is a gateway's. */
    END_FIX_SESSION,
    FIX_LOGON,
    /** A session-level message that needs its outgoing sequence number. */
    FIX_ADMIN,
    FIX_REQUEST,
    FIX_DISCONNECT;

    /** Whether it is for the nodes, and leaves the exchange as it was. */
    public boolean isAboutNodes() {
      return this == HELLO || this == PROBE || this == REPORT || this == SNAPSHOT;
    }
  }

  /** Takes the fields as a name and a value, in turn. */
  public static Command of(Kind kind, String actor, Object... namesAndValues) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      fields.put(namesAndValues[i].toString(), namesAndValues[i + 1].toString());
    }
    return new Command(kind, actor, fields, "");
  }

  public Command carrying(String text) {
    return new Command(kind, actor, fields, text);
  }

  /** Empty if it is absent. */
  public String text(String name) {
    return fields.getOrDefault(name, "");
  }

  /** Zero if it is absent. */
  public long number(String name) {
    String text = text(name);
    return text.isEmpty() ? 0 : Long.parseLong(text);
  }

  public boolean flag(String name) {
    return text(name).equals("true");
  }
}
