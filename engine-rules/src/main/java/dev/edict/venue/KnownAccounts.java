package dev.edict.venue;

import dev.edict.core.Fields;
import dev.edict.core.moments.Accounts;
import dev.edict.participants.Participants;
import java.util.function.Supplier;

/** The accounts of whichever participants a venue now knows. */
record KnownAccounts(Supplier<Participants> participants) implements Accounts {
  @Override
  public String owner(String account) {
    return participants.get().owner(account);
  }

  @Override
  public String customerOf(String account) {
    return participants.get().customerOf(account);
  }

  @Override
  public Fields fields(String account) {
    return participants.get().fields(account);
  }
}
