package dev.edict.live.access;

import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import dev.edict.input.YamlNode;
import dev.edict.participants.Account;
import dev.edict.participants.Participants;
import dev.edict.participants.ParticipantsFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Which firm each name among the participants belongs to. Only the list makes a trader or an
 * account a firm's: a name that is the same as another, or differs only in case, gains nothing.
 */
public final class Ownership {
  final Participants participants;

  /** Companies and clearing members. */
  private final Set<String> firms = new HashSet<>();

  /** The firms that may trade for an account, or in the name of an owner, in any case. */
  private final Map<String, Set<String>> holders = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final Set<String> traders;
  private final Map<String, String> accountHolders = new HashMap<>();

  /** {@code text} is the file that {@code participants} was read from. */
  public Ownership(Participants participants, String text) {
    this.participants = participants;
    YamlNode root =
        text.isBlank()
            ? null
            : ParticipantsFile.parse(
                new SourceFile("participants.yaml", text), Map.of(), new Problems());
    Map<String, YamlNode> sections = entries(root);
    entries(sections.get("companies"))
        .forEach(
            (name, settings) -> {
              firms.add(name);
              if (entries(settings).get("clearing_member") instanceof YamlNode.Scalar member) {
                firms.add(member.text());
              }
            });
    traders = entries(sections.get("traders")).keySet();
    traders.forEach(name -> firms.add(participants.trader(name).company()));
    firms.remove("");
    firms.forEach(firm -> hold(firm, firm));
    traders.forEach(name -> hold(name, firmOf(name)));
    for (String name : entries(sections.get("accounts")).keySet()) {
      Account account = participants.account(name);
      boolean common =
          account.customerOf().isEmpty()
              && account.owner().equals(name)
              && !firms.contains(name)
              && !traders.contains(name);
      String holder =
          common
              ? ""
              : !account.customerOf().isEmpty()
                  ? account.customerOf()
                  : firms.contains(account.owner()) ? account.owner() : firmOf(account.owner());
      accountHolders.put(name, holder);
      if (!common) {
        hold(name, holder);
        hold(account.owner(), holder);
      }
    }
  }

  /** The companies and the clearing members. */
  Set<String> firms() {
    return firms;
  }

  Set<String> traders() {
    return traders;
  }

  /** Whether the trader has no company, and so is its own firm, yet has a real firm's name. */
  public boolean borrowsName(String trader) {
    return firms.contains(trader) && participants.trader(trader).company().isEmpty();
  }

  /** An account that the list does not tie to anybody is open to all. */
  boolean mayUse(String trader, String account) {
    String listed = accountHolders.get(account);
    Set<String> allowed =
        listed == null ? holders.get(account) : listed.isEmpty() ? null : Set.of(listed);
    return allowed == null || (allowed.contains(firmOf(trader)) && !borrowsName(trader));
  }

  private String firmOf(String trader) {
    String company = participants.trader(trader).company();
    return company.isEmpty() ? trader : company;
  }

  private void hold(String name, String firm) {
    holders.computeIfAbsent(name, unused -> new HashSet<>()).add(firm);
  }

  private static Map<String, YamlNode> entries(@Nullable YamlNode node) {
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    if (node instanceof YamlNode.Mapping mapping) {
      mapping.entries().forEach(entry -> entries.put(entry.key().text(), entry.value()));
    }
    return entries;
  }
}
