package dev.edict.live.node;

import io.aeron.security.Authenticator;
import io.aeron.security.CredentialsSupplier;
import io.aeron.security.SessionProxy;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashSet;
import java.util.Set;

/**
 * Keeps other programs on the machine from writing to a lone node's log: only this process knows
 * the secret. The nodes of a cluster share none, and rely on their private network.
 */
final class IngressSecret implements Authenticator, CredentialsSupplier {
  private static final SecureRandom RANDOM = new SecureRandom();

  private final byte[] secret;
  private final Set<Long> admitted = new HashSet<>();

  IngressSecret(boolean alone) {
    secret = new byte[alone ? 32 : 0];
    RANDOM.nextBytes(secret);
  }

  @Override
  public byte[] encodedCredentials() {
    return secret.clone();
  }

  @Override
  public byte[] onChallenge(byte[] challenge) {
    return new byte[0];
  }

  @Override
  public void onConnectRequest(long sessionId, byte[] credentials, long nowMs) {
    if (MessageDigest.isEqual(secret, credentials)) {
      admitted.add(sessionId);
    }
  }

  @Override
  public void onChallengeResponse(long sessionId, byte[] credentials, long nowMs) {}

  @Override
  public void onConnectedSession(SessionProxy session, long nowMs) {
    if (!admitted.contains(session.sessionId())) {
      session.reject();
    } else if (session.authenticate(new byte[0])) {
      admitted.remove(session.sessionId());
    }
  }

  @Override
  public void onChallengedSession(SessionProxy session, long nowMs) {
    session.reject();
  }
}
