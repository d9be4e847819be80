package dev.edict.participants;

import dev.edict.core.Trader;
import dev.edict.input.SourceFile;
import java.util.Map;

/** Companies, traders and accounts. Immutable. */
public final class Participants {
  /** A venue that knows nobody. */
  public static final Participants NONE = new Participants(Map.of(), Map.of(), Map.of());

  private final Map<String, Trader> traders;
  private final Map<String, Account> accounts;
  private final Map<String, String> clearingMembers;

  Participants(
      Map<String, Trader> traders,
      Map<String, Account> accounts,
      Map<String, String> clearingMembers) {
    this.traders = traders;
    this.accounts = accounts;
    this.clearingMembers = clearingMembers;
  }

  /** Throws {@link InputException} with every fault in the file. */
  public static Participants read(SourceFile file) {
    return ParticipantsReader.read(file);
  }

  /** One that is not listed has no settings. */
  public Trader trader(String name) {
    if (name.isEmpty()) {
      return Trader.NOBODY;
    }
    Trader listed = traders.get(name);
    return listed == null ? Trader.unlisted(name) : listed;
  }

  /** One that is not listed is its own owner, and nobody's customer. */
  public Account account(String name) {
    Account listed = accounts.get(name);
    return listed == null ? new Account(name, "", false) : listed;
  }

  /** The clearing member of the trader's company; empty if it has none. */
  public String clearingMember(Trader trader) {
    return clearingMembers.getOrDefault(trader.company(), "");
  }
}
