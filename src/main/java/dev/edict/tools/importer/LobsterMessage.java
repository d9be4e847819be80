package dev.edict.tools.importer;

import dev.edict.core.Side;

/** A row of a LOBSTER message file. The side is that of the resting order. */
record LobsterMessage(long timeNs, int type, long id, long size, long price, Side side) {
  static final int ENTER = 1;
  static final int REDUCE = 2;
  static final int DELETE = 3;
  static final int FILL = 4;
  static final int HIDDEN_FILL = 5;
  static final int AUCTION = 6;
  static final int HALT = 7;

  /** What it adds to the quantity shown at its price. */
  long change() {
    return type == ENTER ? size : type <= FILL ? -size : 0;
  }
}
