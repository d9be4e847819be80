package dev.edict.live.node;

import dev.edict.live.log.Envelope;
import dev.edict.live.machine.StateMachine;
import io.aeron.cluster.client.AeronCluster;
import io.aeron.cluster.codecs.MessageHeaderDecoder;
import io.aeron.cluster.codecs.NewLeadershipTermEventDecoder;
import io.aeron.cluster.codecs.SessionCloseEventDecoder;
import io.aeron.cluster.codecs.SessionMessageHeaderDecoder;
import io.aeron.cluster.codecs.TimerEventDecoder;
import java.io.IOException;
import org.agrona.DirectBuffer;

/** Runs the log from its start through an exchange of its own, beside the live one. */
final class LogReplay implements Recording.Reader {
  private final MessageHeaderDecoder header = new MessageHeaderDecoder();
  private final StateMachine machine;

  LogReplay(StateMachine machine) {
    this.machine = machine;
  }

  @Override
  public void accept(DirectBuffer buffer, int length) throws IOException {
    switch (header.wrap(buffer, 0).templateId()) {
      case SessionMessageHeaderDecoder.TEMPLATE_ID -> {
        var message = new SessionMessageHeaderDecoder().wrapAndApplyHeader(buffer, 0, header);
        int start = AeronCluster.SESSION_HEADER_LENGTH;
        Envelope envelope = Envelope.decode(buffer, start, length - start);
        if (machine.admit(envelope)) {
          apply(envelope, message.clusterSessionId(), message.timestamp());
        }
      }
      case TimerEventDecoder.TEMPLATE_ID ->
          machine.advanceTo(
              new TimerEventDecoder().wrapAndApplyHeader(buffer, 0, header).timestamp());
      case SessionCloseEventDecoder.TEMPLATE_ID -> {
        var closed = new SessionCloseEventDecoder().wrapAndApplyHeader(buffer, 0, header);
        machine.channelClosed(closed.clusterSessionId(), closed.timestamp());
      }
      case NewLeadershipTermEventDecoder.TEMPLATE_ID -> {
        var term = new NewLeadershipTermEventDecoder().wrapAndApplyHeader(buffer, 0, header);
        machine.elected(term.leaderMemberId() + 1, term.timestamp());
      }
      default -> {}
    }
  }

  private void apply(Envelope envelope, long channel, long timeNs) throws IOException {
    try {
      machine.apply(envelope, channel, timeNs);
    } catch (RuntimeException e) {
      // The live venue answered its sender with this, and went on.
      if (Replica.isLocal(e)) {
        throw e;
      }
    }
  }
}
