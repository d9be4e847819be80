package dev.edict.tools.importer;

import dev.edict.core.Action;
import dev.edict.tools.files.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Something that a FIX log shows, held until later messages have said what came of it. */
abstract sealed class LoggedStep {
  long timeNs;

  /** Its place among the steps that are held, from 1. */
  long position;

  private LoggedStep(long timeNs) {
    this.timeNs = timeNs;
  }

  /** A new order, a replacement or a cancel. */
  static final class Asked extends LoggedStep {
    final Action action;
    final LoggedOrder order;

    /** Empty if only a report shows it. */
    final String clientId;

    LoggedTerms terms;

    /** When the venue took it, by the venue's clock if the log has that. */
    long takenNs;

    /** Its position then. */
    long takenAt;

    boolean answered;

    /** The order that had this one's ClOrdID before it. */
    @Nullable LoggedOrder namesake;

    /** The fills that came soon enough to have been made on arrival. */
    final List<Filled> fills = new ArrayList<>(0);

    Asked(Action action, LoggedOrder order, String clientId, LoggedTerms terms, long timeNs) {
      super(timeNs);
      this.action = action;
      this.order = order;
      this.clientId = clientId;
      this.terms = terms;
      takenNs = timeNs;
    }
  }

  /** One side of a trade. */
  static final class Filled extends LoggedStep {
    /** Null if the log shows too little of the order to enter it. */
    final @Nullable LoggedOrder order;

    final String id;
    final long price;
    final long quantity;

    /** Whether the log reports the other side too. */
    boolean paired;

    /** The order's next fill, if it was reported at the same moment. */
    @Nullable Filled next;

    Filled(@Nullable LoggedOrder order, String id, long price, long quantity, long timeNs) {
      super(timeNs);
      this.order = order;
      this.id = id;
      this.price = price;
      this.quantity = quantity;
    }
  }

  /** The open quantity that the venue gave an order on cancelling or correcting its trade. */
  static final class Reopened extends LoggedStep {
    final LoggedOrder order;
    final long open;

    Reopened(LoggedOrder order, long open, long timeNs) {
      super(timeNs);
      this.order = order;
      this.open = open;
    }
  }

  /** A cross or a request for quotes, which is written as it stands. */
  static final class Verbatim extends LoggedStep {
    final Action action;
    final String id;
    final Map<Column, String> row;

    Verbatim(Action action, String id, Map<Column, String> row, long timeNs) {
      super(timeNs);
      this.action = action;
      this.id = id;
      this.row = row;
    }
  }
}
