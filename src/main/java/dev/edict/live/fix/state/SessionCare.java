package dev.edict.live.fix.state;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.access.Login;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import java.util.List;
import java.util.Objects;

/**
 * What an operator sees of the FIX sessions, and may do to them. Each may throw {@link Refused}.
 */
public final class SessionCare {
  /** Well short of where an engine's count would overflow. */
  public static final int HIGHEST_NUMBER = 900_000_000;

  private final FixSessions desk;

  SessionCare(FixSessions desk) {
    this.desk = desk;
  }

  /** Each login's sessions, or one row with no version for a login that has had none. */
  public ArrayNode list() {
    ArrayNode rows = Documents.array();
    for (Login login : desk.access.logins()) {
      List<FixSession> own = sessionsOf(login.name());
      own.forEach(session -> rows.add(describe(session, login)));
      if (own.isEmpty()) {
        rows.add(identify(login).put("state", "never-logged-on"));
      }
    }
    return rows;
  }

  /** {@code version} may be empty if the login has only one session. */
  public ObjectNode describe(String login, String version) {
    FixSession session = desk.sessions.get(FixSession.key(login, version(login, version)));
    return describe(
        session == null ? new FixSession(login, version(login, version), desk) : session,
        login(login));
  }

  /** Zero leaves a number as it is. */
  public void setNumbers(String login, String version, long nextIn, long nextOut) {
    String named = version(login, version);
    if (nextIn == 0 && nextOut == 0) {
      throw Refused.bad(
          "missing-value", "give the next incoming number, the next outgoing, or both");
    } else if (Math.min(nextIn, nextOut) < 0 || Math.max(nextIn, nextOut) > HIGHEST_NUMBER) {
      throw Refused.bad("bad-value", "a sequence number is from 1 to " + HIGHEST_NUMBER);
    }
    FixSession session = desk.session(login, named);
    if (session.link != null) {
      throw Refused.conflict(
          "logged-on", login + " is logged on; its numbers can be set once it is disconnected");
    }
    if (nextIn != 0) {
      session.nextIn = (int) nextIn;
    }
    if (nextOut != 0) {
      session.renumber((int) nextOut);
    }
    desk.copies.review(desk.sessions.values());
  }

  /** With no version, it ends each of the login's connections. Returns how many it ended. */
  public int disconnect(String login, String version) {
    login(login);
    String named = version.isEmpty() ? "" : version(login, version);
    List<FixSession> connected =
        sessionsOf(login).stream()
            .filter(one -> one.link != null && (named.isEmpty() || one.version.equals(named)))
            .toList();
    if (connected.isEmpty()) {
      throw Refused.conflict("not-logged-on", login + " is not logged on");
    }
    connected.forEach(session -> desk.drop(session, "an operator ended the session", 0));
    return connected.size();
  }

  private ObjectNode describe(FixSession session, Login login) {
    FixLink link = session.link;
    return identify(login)
        .put("version", session.version)
        .put("state", session.live ? "logged-on" : link == null ? "logged-out" : "logging-on")
        .put("since", session.changedNs == 0 ? null : Documents.time(session.changedNs))
        .put("node", link == null ? null : link.node())
        .put("next_in", session.nextIn)
        .put("next_out", session.nextOut())
        .put("owed", session.unwritten().size())
        .put("cancel_on_disconnect", session.cancelOnDisconnect)
        .put("leg_fills", session.legFills);
  }

  private static ObjectNode identify(Login login) {
    return Documents.object()
        .put("login", login.name())
        .put("firm", login.firm())
        .put("kind", login.isDropCopy() ? "drop-copy" : "trading");
  }

  private String version(String login, String given) {
    List<FixSession> own = sessionsOf(login(login).name());
    if (given.isEmpty() && own.size() == 1) {
      return own.get(0).version;
    }
    String named = given.startsWith("FIX.") ? given : "FIX." + given;
    if (!FixSessions.VERSIONS.contains(named)) {
      throw Refused.bad(
          given.isEmpty() ? "missing-value" : "bad-value",
          "name the session's version: " + String.join(" or ", FixSessions.VERSIONS));
    }
    return named;
  }

  private Login login(String name) {
    Login login = desk.access.login(name);
    if (login == null) {
      throw Refused.notFound("there is no FIX login `" + name + "`");
    }
    return login;
  }

  private List<FixSession> sessionsOf(String login) {
    return FixSessions.VERSIONS.stream()
        .map(version -> desk.sessions.get(FixSession.key(login, version)))
        .filter(Objects::nonNull)
        .toList();
  }
}
