package dev.edict.tools.importer;

/** What an ExecutionReport says has happened, in any version of FIX. */
enum ReportKind {
  ACCEPTED,
  REFUSED,
  /** Replaced at the firm's request, or restated by the venue. */
  CHANGED,
  ELECTED,
  FILL,
  /** One leg's share of a spread's fill. */
  LEG,
  /** A trade's bust or correction. */
  CORRECTION,
  DONE_FOR_DAY,
  ENDED,
  /** How an order stands, with nothing new. */
  STATUS,
  /** The request has been received, and not yet decided. */
  PENDING;

  static ReportKind of(LoggedFixMessage report) {
    String transaction = report.text(LoggedFixMessage.EXEC_TRANS_TYPE);
    String type = report.text(LoggedFixMessage.EXEC_TYPE, LoggedFixMessage.ORD_STATUS);
    boolean traded = report.text(LoggedFixMessage.LAST_QTY).matches(".*[1-9].*");
    if (report.text(LoggedFixMessage.MULTI_LEG_REPORTING_TYPE).equals("2")) {
      return LEG;
    } else if (transaction.equals("3")) {
      return STATUS;
    } else if (transaction.matches("[12]")
        && (type.matches("[12F]") || traded || report.has(LoggedFixMessage.EXEC_REF_ID))
        && !(type.matches("[45]") && !report.has(LoggedFixMessage.EXEC_REF_ID))) {
      // Some engines misuse ExecTransType for an order's own cancel or replacement.
      return CORRECTION;
    } else if (traded && !report.has(LoggedFixMessage.EXEC_TYPE) && type.matches("[6E]?")) {
      return FILL;
    }
    return switch (type) {
      case "0" -> ACCEPTED;
      case "1", "2", "F" -> traded || !report.has(LoggedFixMessage.LAST_QTY) ? FILL : STATUS;
      case "3" -> DONE_FOR_DAY;
      case "4", "C" -> ENDED;
      case "5", "D" -> CHANGED;
      case "6", "A", "E" -> PENDING;
      case "8" -> REFUSED;
      case "G", "H" -> CORRECTION;
      case "L" -> ELECTED;
      default -> STATUS;
    };
  }
}
