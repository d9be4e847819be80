package dev.edict.core.moments;

import dev.edict.core.Fields;

/** What is known of accounts. One that is not listed owns itself, and has nothing else. */
public interface Accounts {
  String owner(String account);

  String customerOf(String account);

  Fields fields(String account);
}
