package dev.edict.live.node;

import dev.edict.live.log.Command;
import dev.edict.live.log.Refused;
import io.aeron.cluster.client.AeronCluster;
import io.aeron.cluster.client.EgressListener;
import io.aeron.cluster.codecs.EventCode;
import io.aeron.exceptions.AeronException;
import io.aeron.logbuffer.Header;
import io.aeron.security.AuthenticationException;
import java.util.function.Consumer;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.Agent;
import org.jspecify.annotations.Nullable;

/**
 * Carries the outbox to whichever node leads. No answer comes back this way: each node applies the
 * log itself, and answers its own clients from that.
 */
final class Ingress implements Agent, EgressListener {
  private final EmbeddedAeron transport;
  private final Outbox outbox;
  private final Replica replica;
  private final ClusterConfig layout;
  private final Consumer<String> fatal;

  private AeronCluster.@Nullable AsyncConnect connecting;
  private @Nullable AeronCluster session;
  private long keptAliveNs;
  private long inTouchNs;
  private boolean closed;
  private Handshake.Caller caller;
  private long retryNs = System.nanoTime();

  /** Why the leader last turned this node away; empty once it lets it in. */
  private volatile String refusal = "";

  /** Whether a greeting has come back through the present session. */
  private volatile boolean greeted;

  Ingress(
      EmbeddedAeron transport,
      Outbox outbox,
      Replica replica,
      ClusterConfig layout,
      Consumer<String> fatal) {
    this.fatal = fatal;
    caller = transport.caller();
    this.transport = transport;
    this.outbox = outbox;
    this.replica = replica;
    this.layout = layout;
  }

  String refusal() {
    return refusal;
  }

  boolean isGreeted() {
    return greeted;
  }

  @Override
  public int doWork() {
    try {
      if (!layout.isAlone() && outbox.waitedNs() > 5 * layout.patienceNs()) {
        outbox.abandon(
            Refused.unavailable(
                "unconfirmed",
                "no majority of the nodes confirmed this in time; it may yet take effect, so look before sending it again, or use the same Idempotency-Key"));
        disconnect();
      }
      return session == null ? connect() : carry(session);
    } catch (AuthenticationException refused) {
      disconnect();
      retryNs = System.nanoTime() + layout.patienceNs();
      if (caller.answeredBy.equals(Handshake.VERSION)) {
        refusal = "the leader has another cluster key, or none; give every node the same file";
      } else {
        fatal.accept(
            "the leader runs "
                + (caller.answeredBy.isEmpty() ? "the first release of Edict" : caller.answeredBy)
                + ", and this is "
                + Handshake.VERSION
                + "; stop every node, and start them all on one version");
      }
      return 0;
    } catch (AeronException lost) {
      disconnect();
      return 0;
    }
  }

  private int connect() {
    if (connecting == null) {
      if (!transport.isSettled() || System.nanoTime() - retryNs < 0) {
        return 0;
      }
      caller = transport.caller();
      connecting = AeronCluster.asyncConnect(transport.ingress(caller).egressListener(this));
    }
    int step = connecting.step();
    session = connecting.poll();
    if (session == null) {
      return connecting.step() == step ? 0 : 1;
    }
    connecting = null;
    closed = false;
    refusal = "";
    inTouchNs = System.nanoTime();
    outbox.sendAgain();
    var unused = outbox.addNow(Command.of(Command.Kind.HELLO, "")).thenRun(() -> greeted = true);
    return 1;
  }

  private int carry(AeronCluster cluster) {
    int work = cluster.pollEgress();
    work += outbox.send(bytes -> cluster.offer(bytes, 0, bytes.capacity()) > 0);
    long now = System.nanoTime();
    if (!layout.isAlone() && now - keptAliveNs > layout.failoverNs() / 4) {
      keptAliveNs = now;
      // The log can show a new term, or the session's end, that the leader's own word never
      // brought.
      if (cluster.sendKeepAlive() && cluster.leadershipTermId() >= replica.term()) {
        inTouchNs = now;
      }
      closed |=
          replica.hasClosed(cluster.clusterSessionId())
              || now - inTouchNs > 3 * layout.patienceNs();
    }
    if (closed) {
      disconnect();
    }
    return work;
  }

  private void disconnect() {
    greeted = false;
    CloseHelper.quietCloseAll(connecting, session);
    connecting = null;
    session = null;
  }

  @Override
  public void onNewLeader(long sessionId, long term, int leader, String endpoints) {
    inTouchNs = System.nanoTime();
    outbox.sendAgain();
  }

  @Override
  public void onSessionEvent(
      long correlationId, long sessionId, long term, int leader, EventCode code, String detail) {
    closed |= code == EventCode.CLOSED || code == EventCode.ERROR;
  }

  @Override
  public void onMessage(
      long sessionId, long time, DirectBuffer message, int offset, int length, Header header) {}

  @Override
  public void onClose() {
    disconnect();
  }

  @Override
  public String roleName() {
    return "ingress";
  }
}
