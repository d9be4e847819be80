package dev.edict.live.access;

import dev.edict.core.EnumNames;
import dev.edict.live.log.LogVersion;
import dev.edict.live.log.Refused;
import dev.edict.live.log.SnapshotItem;
import dev.edict.participants.Participants;
import java.io.IOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The users and the FIX logins. Secrets are random and long, so a plain hash guards them. */
public final class Access {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,39}");

  private final Map<String, User> users = new TreeMap<>();
  private final Map<String, User> byTokenHash = new HashMap<>();
  private final Map<String, Login> logins = new TreeMap<>();

  /** Of revoked logins, so that one firm's stored reports never pass to another with the name. */
  private final Map<String, String> formerFirms = new TreeMap<>();

  /** Traders whose user was revoked. No other login of their firm may go on in their name. */
  private final Set<String> revokedTraders = new TreeSet<>();

  private final Issuers issuers = new Issuers();
  private final KillSwitches killSwitches = new KillSwitches();
  private final Grants grants = new Grants();
  private final LogVersion version;
  private Ownership ownership = new Ownership(Participants.NONE, "");

  public Access(LogVersion version) {
    this.version = version;
  }

  public Issuers issuers() {
    return issuers;
  }

  public KillSwitches killSwitches() {
    return killSwitches;
  }

  public Grants grants() {
    return grants;
  }

  public Ownership ownership() {
    return ownership;
  }

  /** Call it whenever the participants change. */
  public void know(Ownership owners) {
    ownership = owners;
  }

  /**
   * Why the firm may not send this row, or null if it may.
   *
   * @param own the sender's own trader, who need not be listed
   */
  public @Nullable String fault(Map<String, String> row, String firm, String own) {
    String fault = Firms.fault(row, firm, own, ownership.participants);
    if (fault != null || !version.isCurrent()) {
      return fault;
    }
    for (String column : List.of("trader", "contra_trader")) {
      String trader = row.getOrDefault(column, own);
      if (revokedTraders.contains(trader)) {
        return "the trader `" + trader + "` has been revoked";
      }
      if (!trader.equals(own) && ownership.borrowsName(own)) {
        return own + " is not listed under " + firm + ", so it cannot act for `" + trader + "`";
      }
    }
    for (String column : List.of("account", "contra_account")) {
      String account = row.get(column);
      if (account != null && !ownership.mayUse(own, account)) {
        return "`" + account + "` is not one of " + firm + "'s accounts, nor its customer's";
      }
    }
    return null;
  }

  /** Throws unless the name could be a new user's or login's, who would trade as {@code trader}. */
  public void checkNewcomer(String name, boolean taken, String trader) {
    checkName(name);
    if (taken) {
      throw Refused.conflict("name-taken", "the name `" + name + "` is already in use");
    }
    if (version.isCurrent() && ownership.borrowsName(trader)) {
      throw Refused.conflict(
          "name-taken",
          "`"
              + trader
              + "` is a firm's name; list a trader under that company, and name the trader");
    }
  }

  public long operators() {
    return users.values().stream().filter(user -> user.is(Role.OPERATOR)).count();
  }

  public List<User> users() {
    return List.copyOf(users.values());
  }

  public List<Login> logins() {
    return List.copyOf(logins.values());
  }

  public @Nullable User user(String name) {
    return users.get(name);
  }

  public @Nullable User withTokenHash(String hash) {
    return byTokenHash.get(hash);
  }

  public @Nullable Login login(String name) {
    return logins.get(name);
  }

  /** The user, who must still exist and have the role. */
  public User require(String name, Role role) {
    User user = users.get(name);
    if (user == null || !user.is(role)) {
      throw Refused.forbidden("only a user with the role `" + EnumNames.of(role) + "` may do this");
    }
    return user;
  }

  public User addUser(String name, Set<Role> roles, String tokenHash, Participants participants) {
    checkName(name);
    if (users.containsKey(name)) {
      throw Refused.conflict("name-taken", "there is already a user `" + name + "`");
    }
    String firm = firmOf(name, participants);
    if (roles.contains(Role.TRADER)) {
      revokedTraders.remove(name);
    }
    return put(new User(name, roles, firm, tokenHash));
  }

  public User replaceToken(String name, String tokenHash) {
    User user = existingUser(name);
    byTokenHash.remove(user.tokenHash());
    return put(new User(name, user.roles(), user.firm(), tokenHash));
  }

  public User revokeUser(String name) {
    User user = existingUser(name);
    if (user.is(Role.OPERATOR) && operators() == 1) {
      throw Refused.conflict("last-operator", name + " is the only operator; add another first");
    }
    if (user.is(Role.OPERATOR) && grants.takeTwoOperators() && operators() == 2) {
      throw Refused.conflict(
          "last-operator",
          "a grant takes two operators, and " + name + " is one of only two; add another first");
    }
    if (user.is(Role.TRADER) && version.isCurrent()) {
      revokedTraders.add(name);
    }
    grants.forget(name);
    users.remove(name);
    byTokenHash.remove(user.tokenHash());
    return user;
  }

  public Login addLogin(
      String name, String trader, String passwordHash, Participants participants) {
    checkName(name);
    checkName(trader);
    Login login =
        addLogin(new Login(name, firmOf(trader, participants), trader, passwordHash, false));
    revokedTraders.remove(trader);
    return login;
  }

  public Login addLogin(Login login) {
    String name = login.name();
    String firm = login.firm();
    if (logins.containsKey(name)) {
      throw Refused.conflict("name-taken", "there is already a FIX login `" + name + "`");
    }
    if (!formerFirms.getOrDefault(name, firm).equals(firm)) {
      throw Refused.conflict("name-taken", "`" + name + "` was another firm's FIX login");
    }

    logins.put(name, login);
    return login;
  }

  public void replacePassword(Login login, String passwordHash) {
    logins.put(
        login.name(),
        new Login(login.name(), login.firm(), login.trader(), passwordHash, login.clearing()));
  }

  /** Takes the trader's role from a user, and revokes it if it has no other. */
  public boolean stopTrading(String name) {
    User user = users.get(name);
    if (user == null || !user.is(Role.TRADER)) {
      return false;
    }
    Set<Role> roles = EnumSet.copyOf(user.roles());
    roles.remove(Role.TRADER);
    if (roles.isEmpty()) {
      revokeUser(name);
    } else {
      put(new User(name, roles, user.firm(), user.tokenHash()));
    }
    return true;
  }

  public Login revokeLogin(String name) {
    Login login = logins.remove(name);
    if (login == null) {
      throw Refused.notFound("there is no FIX login `" + name + "`");
    }
    formerFirms.put(name, login.firm());
    return login;
  }

  public User existingUser(String name) {
    User user = users.get(name);
    if (user == null) {
      throw Refused.notFound("there is no user `" + name + "`");
    }
    return user;
  }

  private User put(User user) {
    users.put(user.name(), user);
    byTokenHash.put(user.tokenHash(), user);
    return user;
  }

  /** The company that the trader is listed under, or else its own name. */
  public static String firmOf(String trader, Participants participants) {
    String company = participants.trader(trader).company();
    if (company.contains(FirmIds.SEPARATOR)) {
      throw Refused.bad("bad-name", "a company that trades live has no colon in its name");
    }
    return company.isEmpty() ? trader : company;
  }

  private static void checkName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw Refused.bad(
          "bad-name",
          "`"
              + name
              + "` is not a name: use up to 40 letters, digits, dots, hyphens and underscores");
    }
  }

  public void save(SnapshotItem.Writer out) throws IOException {
    for (User user : users.values()) {
      out.write("user", user.name(), Role.join(user.roles()), user.firm(), user.tokenHash());
    }
    for (Login login : logins.values()) {
      out.write(
          "login",
          login.name(),
          login.firm(),
          login.trader(),
          login.passwordHash(),
          login.clearing());
    }
    for (Map.Entry<String, String> former : formerFirms.entrySet()) {
      out.write("former-login", former.getKey(), former.getValue());
    }
    for (String trader : revokedTraders) {
      out.write("revoked-trader", trader);
    }
    issuers.save(out);
    grants.save(out);
    killSwitches.save(out);
  }

  /** Returns whether the part was one of its own. */
  public boolean restore(SnapshotItem in) {
    switch (in.kind()) {
      case "user" -> put(new User(in.text(), Role.parse(in.text()), in.text(), in.text()));
      case "login" -> {
        Login login = new Login(in.text(), in.text(), in.text(), in.text(), in.flag());
        logins.put(login.name(), login);
      }
      case "former-login" -> formerFirms.put(in.text(), in.text());
      case "revoked-trader" -> revokedTraders.add(in.text());
      default -> {
        return issuers.restore(in) || grants.restore(in) || killSwitches.restore(in);
      }
    }
    return true;
  }
}
