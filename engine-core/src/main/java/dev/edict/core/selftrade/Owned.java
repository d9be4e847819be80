package dev.edict.core.selftrade;

import dev.edict.core.Trader;

/** Whose an order is. */
public interface Owned {
  Trader trader();

  String account();

  String group();
}
