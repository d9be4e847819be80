package dev.edict.participants;

import dev.edict.core.Fields;
import dev.edict.core.Trader;
import dev.edict.core.moments.Accounts;
import dev.edict.drl.values.DeclaredFields;
import dev.edict.input.Problem;
import dev.edict.input.SourceFile;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Companies, traders and accounts. Immutable. */
public final class Participants implements Accounts {
  /** A venue that knows nobody. */
  public static final Participants NONE = new Participants(Map.of(), Map.of(), Map.of(), Map.of());

  private final Map<String, Trader> traders;
  private final Map<String, Account> accounts;
  private final Map<String, String> clearingMembers;
  private final Map<String, String> tops;
  private final Map<String, List<String>> byTop;
  private final Map<String, String> tradersInAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, String> accountsInAnyCase =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  Participants(
      Map<String, Trader> traders,
      Map<String, Account> accounts,
      Map<String, String> clearingMembers,
      Map<String, String> tops) {
    this.tops = new HashMap<>(tops);
    byTop = tops.keySet().stream().collect(Collectors.groupingBy(this::parentOf));
    this.traders = traders;
    this.accounts = accounts;
    this.clearingMembers = clearingMembers;
    traders.keySet().forEach(name -> tradersInAnyCase.put(name, name));
    accounts.keySet().forEach(name -> accountsInAnyCase.put(name, name));
  }

  /** Throws {@link InputException} with every fault in the file. */
  public static Participants read(SourceFile file) {
    return read(file, warning -> {});
  }

  /** The same, telling of columns that are ignored. The file is YAML or CSV. */
  public static Participants read(SourceFile file, Consumer<Problem> warnings) {
    return read(file, DeclaredFields.NONE, warnings);
  }

  /** The same, under a rulebook whose packs may declare fields. */
  public static Participants read(
      SourceFile file, DeclaredFields declared, Consumer<Problem> warnings) {
    return ParticipantsReader.read(file, declared, warnings);
  }

  /**
   * Reads a file that was checked when it was stored, under rules that may since have changed. Any
   * key that is not the engine's own is kept as a field, for the rules that declare it.
   */
  public static Participants readStored(SourceFile file, Consumer<Problem> warnings) {
    return ParticipantsReader.read(file, null, warnings);
  }

  /** The listed trader whose name differs from this only in case, or else the name itself. */
  public String traderLike(String name) {
    return traders.containsKey(name) ? name : tradersInAnyCase.getOrDefault(name, name);
  }

  /** The same for an account. */
  public String accountLike(String name) {
    return accounts.containsKey(name) ? name : accountsInAnyCase.getOrDefault(name, name);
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
    return listed == null ? new Account(name, "", false, Fields.NONE) : listed;
  }

  @Override
  public String owner(String account) {
    Account listed = accounts.get(account);
    return listed == null ? account : listed.owner();
  }

  @Override
  public String customerOf(String account) {
    Account listed = accounts.get(account);
    return listed == null ? "" : listed.customerOf();
  }

  @Override
  public Fields fields(String account) {
    Account listed = accounts.get(account);
    return listed == null ? Fields.NONE : listed.fields();
  }

  /** Whether the name is a company's, a parent's, or that of a firm with customers. */
  public boolean isFirm(String name) {
    return tops.containsKey(name);
  }

  /** The company at the top of an owner's ownership; the owner itself if it has no parent. */
  public String parentOf(String owner) {
    return tops.getOrDefault(owner, owner);
  }

  /** The firms that have the same top as this one, itself included; none if it is no firm. */
  public List<String> related(String firm) {
    return byTop.getOrDefault(parentOf(firm), List.of());
  }

  /** The clearing member of the trader's company; empty if it has none. */
  public String clearingMember(Trader trader) {
    return clearingMembers.getOrDefault(trader.company(), "");
  }

  /** The listed traders, in no order. */
  public Collection<Trader> traders() {
    return traders.values();
  }
}
