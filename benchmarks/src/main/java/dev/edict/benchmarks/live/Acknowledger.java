package dev.edict.benchmarks.live;

import dev.edict.live.fix.gateway.FixAcceptor;
import dev.edict.live.node.ClusterConfig;
import quickfix.ApplicationAdapter;
import quickfix.ConfigError;
import quickfix.DefaultMessageFactory;
import quickfix.FieldNotFound;
import quickfix.MemoryStoreFactory;
import quickfix.Message;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketAcceptor;

/**
 * The yardstick: QuickFIX/J's own acceptor, which answers each request at once and writes no file.
 */
public final class Acknowledger extends ApplicationAdapter {
  private long reports;

  private Acknowledger() {}

  /** Takes the port, and the client's CompID. */
  public static void main(String[] args) throws ConfigError, InterruptedException {
    SessionID id = new SessionID("FIX.4.4", FixAcceptor.COMP_ID, args[1]);
    SessionSettings settings = new SessionSettings();
    settings.setString(id, "ConnectionType", "acceptor");
    settings.setString(id, "SocketAcceptAddress", ClusterConfig.LOOPBACK);
    settings.setString(id, "SocketAcceptPort", args[0]);
    settings.setString(id, "DataDictionary", "fix/edict-FIX44.xml");
    settings.setBool(id, "NonStopSession", true);
    settings.setBool(id, "PersistMessages", false);
    new SocketAcceptor(
            new Acknowledger(),
            new MemoryStoreFactory(),
            settings,
            null,
            new DefaultMessageFactory())
        .start();
    Thread.currentThread().join();
  }

  @Override
  public void fromApp(Message request, SessionID id) throws FieldNotFound {
    Message report =
        Initiator.message(
            "8",
            37,
            ++reports,
            17,
            reports,
            11,
            request.getString(11),
            150,
            0,
            39,
            0,
            55,
            request.getString(55),
            54,
            request.getString(54),
            151,
            1,
            14,
            0,
            6,
            0);
    Session.lookupSession(id).send(report);
  }
}
