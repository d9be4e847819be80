package dev.edict.live.node;

import static java.util.Objects.requireNonNullElse;

import dev.edict.input.BadValue;
import dev.edict.live.log.LogVersion;
import io.aeron.security.Authenticator;
import io.aeron.security.CredentialsSupplier;
import io.aeron.security.SessionProxy;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a node is let into the leader's ingress or another node's archive, through Aeron's hooks. It
 * gives its version, is challenged with the other's version and a nonce, and answers with a proof
 * of the key.
 */
final class Handshake {
  /** Two nodes may work together only if this is the same on both. */
  static final String VERSION =
      "Edict "
          + requireNonNullElse(
              Handshake.class.getPackage().getImplementationVersion(), "(unpackaged)")
          + " with log version "
          + LogVersion.CURRENT;

  private static final int MOST_PENDING = 1024;

  private Handshake() {}

  /** The side that asks. */
  static final class Caller implements CredentialsSupplier {
    /** The other side's version; empty until it has challenged. */
    volatile String answeredBy = "";

    private final ClusterKey key;

    Caller(ClusterKey key) {
      this.key = key;
    }

    @Override
    public byte[] encodedCredentials() {
      return bytes(VERSION);
    }

    @Override
    public byte[] onChallenge(byte[] challenge) {
      answeredBy = text(challenge).lines().findFirst().orElse("");
      return bytes(key.proof(text(challenge)));
    }
  }

  /** The side that admits. Each needs a thread of its own. */
  static final class Door implements Authenticator {
    private static final class Pending {
      final String challenge = VERSION + "\n" + ClusterKey.nonce();
      String version = "";
      @Nullable Boolean proved;
    }

    private final ClusterKey key;
    private final Consumer<String> notes;
    private final Map<Long, Pending> pending = new LinkedHashMap<>();

    Door(ClusterKey key, Consumer<String> notes) {
      this.key = key;
      this.notes = notes;
    }

    @Override
    public void onConnectRequest(long sessionId, byte[] credentials, long nowMs) {
      Pending caller = new Pending();
      caller.version =
          credentials.length == 0
              ? "no version, as the first release does"
              : BadValue.quote(text(credentials));
      caller.version = text(credentials).equals(VERSION) ? "" : caller.version;
      pending.put(sessionId, caller);
      if (pending.size() > MOST_PENDING) {
        pending.remove(pending.keySet().iterator().next());
      }
    }

    @Override
    public void onConnectedSession(SessionProxy session, long nowMs) {
      Pending caller = pending.get(session.sessionId());
      if (caller == null) {
        session.reject();
      } else {
        session.challenge(bytes(caller.challenge));
      }
    }

    @Override
    public void onChallengeResponse(long sessionId, byte[] proof, long nowMs) {
      Pending caller = pending.get(sessionId);
      if (caller != null && caller.proved == null) {
        caller.proved = key.proves(caller.challenge, text(proof));
      }
    }

    @Override
    public void onChallengedSession(SessionProxy session, long nowMs) {
      Pending caller = pending.get(session.sessionId());
      if (caller == null) {
        session.reject();
      } else if (caller.proved == null) {
        return;
      } else if (!caller.proved || !caller.version.isEmpty()) {
        notes.accept(
            caller.version.isEmpty()
                ? "refused a caller that does not have the cluster's key"
                : "refused a caller that gave " + caller.version + "; this is " + VERSION);
        pending.remove(session.sessionId());
        session.reject();
      } else if (session.authenticate(new byte[0])) {
        pending.remove(session.sessionId());
      }
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
