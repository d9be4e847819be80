package dev.edict.live.node;

import static org.assertj.core.api.Assertions.assertThat;

import io.aeron.security.SessionProxy;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class GuardsTest {
  private final List<String> notes = new ArrayList<>();
  private final ClusterKey key = ClusterKey.random();

  /** Plays Aeron's part between a door and a caller. */
  private static final class Knock implements SessionProxy {
    byte[] challenge = {};
    String end = "waiting";

    @Override
    public long sessionId() {
      return 7;
    }

    @Override
    public boolean challenge(byte[] sent) {
      challenge = sent;
      return true;
    }

    @Override
    public boolean authenticate(byte[] principal) {
      end = "admitted";
      return true;
    }

    @Override
    public void reject() {
      end = "rejected";
    }
  }

  private String knock(byte[] version, UnaryOperator<byte[]> answer) {
    Handshake.Door door = new Handshake.Door(key, notes::add);
    Knock session = new Knock();
    door.onConnectRequest(7, version, 0);
    door.onConnectedSession(session, 0);
    door.onChallengedSession(session, 0);
    assertThat(session.end).isEqualTo("waiting");
    door.onChallengeResponse(7, answer.apply(session.challenge), 0);
    door.onChallengedSession(session, 0);
    return session.end;
  }

  @Test
  void onlyTheSameKeyAndVersionAreLetIn() {
    Handshake.Caller member = new Handshake.Caller(key);
    byte[] version = member.encodedCredentials();
    byte[][] earlier = {{}};
    assertThat(knock(version, challenge -> earlier[0] = member.onChallenge(challenge)))
        .isEqualTo("admitted");
    assertThat(knock(version, challenge -> earlier[0])).isEqualTo("rejected");
    assertThat(knock(version, new Handshake.Caller(ClusterKey.NONE)::onChallenge))
        .isEqualTo("rejected");
    assertThat(knock("Edict 9".getBytes(StandardCharsets.UTF_8), member::onChallenge))
        .isEqualTo("rejected");
    assertThat(notes).last().asString().contains("Edict 9", Handshake.VERSION);
  }

  @Test
  void onlyAMajorityThatAgreesOutvotesANode() {
    Agreement first = new Agreement(1, 3);
    first.probed("p", "a");
    assertThat(first.outvoted("p", 2, "b")).isFalse();
    assertThat(first.outvoted("p", 1, "b")).as("its own report from an earlier life").isFalse();
    assertThat(first.outvoted("p", 3, "c")).isFalse();
    assertThat(first.differing()).containsExactly(2, 3);
    first.probed("q", "a");
    assertThat(first.outvoted("q", 2, "a")).isFalse();
    assertThat(first.differing()).containsExactly(3);
    first.probed("r", "a");
    assertThat(first.outvoted("r", 2, "b")).isFalse();
    assertThat(first.outvoted("r", 3, "b")).isTrue();
  }
}
