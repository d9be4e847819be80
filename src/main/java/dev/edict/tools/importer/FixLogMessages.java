package dev.edict.tools.importer;

import static dev.edict.tools.importer.LoggedFixMessage.EXEC_ID;
import static dev.edict.tools.importer.LoggedFixMessage.SENDING_TIME;
import static dev.edict.tools.importer.LoggedFixMessage.TRANSACT_TIME;

import dev.edict.core.Action;
import dev.edict.input.BadValue;
import dev.edict.tools.files.Times;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Set;

/** Takes each message of a FIX log once, as a request or as an answer. */
final class FixLogMessages {
  private static final Set<String> READ =
      Set.of("D", "AB", "F", "G", "AC", "s", "R", "8", "9", "3", "j", "AG");

  private final Output out;
  private final LoggedInstruments instruments = new LoggedInstruments();
  private final FixBooks books;
  private final HeldSteps steps;
  private final FixLogRequests requests;
  private final FixLogAnswers answers;
  private final Times times = new Times(ZoneOffset.UTC);

  /** Messages already read, which a log repeats when it holds resends or both ends of a session. */
  private final Map<String, Boolean> seen = new Recent<>();

  private long lastNs;

  FixLogMessages(Output out, ImportedListings listings) {
    this.out = out;
    LoggedOrders orders = new LoggedOrders();
    books = new FixBooks(out, orders, listings);
    steps = new HeldSteps(books::write);
    requests = new FixLogRequests(out, steps, orders, instruments, listings.calendar());
    answers = new FixLogAnswers(out, steps, orders, instruments, requests, listings.calendar());
  }

  /** Throws {@link BadValue} if the message cannot be read. */
  void take(LoggedFixMessage message) {
    String type = message.needed(LoggedFixMessage.MSG_TYPE);
    if (!READ.contains(type)) {
      passOver(message, type);
      return;
    }
    boolean refusal = message.isAnswer() && !type.equals("8");
    long timeNs = refusal && !message.has(TRANSACT_TIME, SENDING_TIME) ? lastNs : timeNs(message);
    if (isRepeat(message, type)) {
      out.leftOut.count("messages that repeat an earlier one");
      return;
    }
    switch (type) {
      case "D", "AB" -> requests.enter(message, timeNs);
      case "F" -> requests.change(Action.CANCEL, message, timeNs);
      case "G", "AC" -> requests.change(Action.AMEND, message, timeNs);
      case "s" -> requests.cross(message, timeNs);
      case "R" -> requests.requestQuotes(message, timeNs);
      case "8" -> answers.report(message, timeNs);
      case "9" -> answers.refuseChange(message);
      default -> answers.refuse(message, timeNs);
    }
    steps.trim();
  }

  private long timeNs(LoggedFixMessage message) {
    long timeNs = times.parse(message.needed(TRANSACT_TIME, SENDING_TIME));
    Output.checkTime(timeNs);
    lastNs = Math.max(lastNs, timeNs);
    return timeNs;
  }

  /** Such a message still shows how late the log runs, and may say which contract has an id. */
  private void passOver(LoggedFixMessage message, String type) {
    if (type.equals("d")) {
      instruments.contract(message);
    } else if (type.matches("[05]") && message.text(SENDING_TIME).matches("\\d{8}-[\\d:.]+")) {
      timeNs(message);
    }
    out.leftOut.count(
        type.matches("[0-5A]")
            ? "session messages"
            : "messages that are neither requests nor executions");
  }

  private boolean isRepeat(LoggedFixMessage message, String type) {
    String sequence = message.text(LoggedFixMessage.SEQ_NUM);
    boolean resent =
        message.text(LoggedFixMessage.POSS_DUP).equals("Y")
            || message.text(LoggedFixMessage.POSS_RESEND).equals("Y");
    String key =
        String.join(
            "\1",
            type,
            message.firm(),
            message.text(
                LoggedFixMessage.CL_ORD_ID,
                LoggedFixMessage.ORDER_ID,
                LoggedFixMessage.QUOTE_REQ_ID,
                LoggedFixMessage.REF_SEQ_NUM),
            message.text(EXEC_ID),
            message.text(LoggedFixMessage.EXEC_TYPE),
            message.text(LoggedFixMessage.CUM_QTY));
    boolean again = seen.put(key, true) != null;
    // An execution is known by its own id and time, whichever session carries it.
    String mark =
        message.has(EXEC_ID) && message.has(TRANSACT_TIME) && message.has(LoggedFixMessage.CUM_QTY)
            ? message.text(TRANSACT_TIME) + "\1" + message.text(LoggedFixMessage.SYMBOL)
            : sequence.isEmpty() ? "" : sequence + "\1" + message.text(SENDING_TIME);
    mark += mark.isEmpty() ? "" : "\1" + message.text(LoggedFixMessage.EXEC_TRANS_TYPE);
    boolean copy = !mark.isEmpty() && seen.put(key + "\1" + mark, true) != null;
    return copy || (again && resent);
  }

  void finish() {
    steps.writeAll();
    books.finish(lastNs);
  }
}
