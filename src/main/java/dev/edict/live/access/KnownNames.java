package dev.edict.live.access;

import dev.edict.input.Nearest;
import dev.edict.live.log.Refused;
import java.util.Set;
import java.util.TreeSet;

/**
 * Checks that a name is one that the venue knows, so that a slip of the pen cannot pass for a kill
 * switch or a drop copy. Each throws {@link Refused}, with the nearest name.
 */
public final class KnownNames {
  private final Access access;

  public KnownNames(Access access) {
    this.access = access;
  }

  public void requireFirm(String name) {
    Set<String> firms = new TreeSet<>(access.ownership().firms());
    traders().forEach(trader -> firms.add(firmOf(trader)));
    require("firm", name, firms);
  }

  public void requireTrader(String name) {
    require("trader", name, traders());
  }

  public void requireClearingMember(String name) {
    Set<String> members = new TreeSet<>();
    access.ownership().firms().forEach(firm -> members.add(clearingMemberOf(firm)));
    members.remove("");
    require("clearing member", name, members);
  }

  public String firmOf(String trader) {
    String company = access.ownership().participants.trader(trader).company();
    return company.isEmpty() ? trader : company;
  }

  /** Empty if it has none. */
  public String clearingMemberOf(String firm) {
    return Firms.clearingMember(firm, access.ownership().participants);
  }

  private Set<String> traders() {
    Set<String> traders = new TreeSet<>(access.ownership().traders());
    access.users().stream()
        .filter(user -> user.is(Role.TRADER))
        .map(User::name)
        .forEach(traders::add);
    access.logins().stream()
        .filter(one -> !one.isDropCopy())
        .map(Login::trader)
        .forEach(traders::add);
    return traders;
  }

  private static void require(String what, String name, Set<String> known) {
    if (!known.contains(name)) {
      String advice = known.isEmpty() ? "" : Nearest.advice(name, known);
      throw Refused.notFound(
          "there is no " + what + " `" + name + "`" + (advice.isEmpty() ? "" : "; " + advice));
    }
  }
}
