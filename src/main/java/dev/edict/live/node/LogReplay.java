package dev.edict.live.node;

import dev.edict.live.log.Envelope;
import dev.edict.live.machine.StateMachine;
import dev.edict.live.record.Recorder;
import io.aeron.cluster.client.AeronCluster;
import io.aeron.cluster.codecs.MessageHeaderDecoder;
import io.aeron.cluster.codecs.NewLeadershipTermEventDecoder;
import io.aeron.cluster.codecs.SessionCloseEventDecoder;
import io.aeron.cluster.codecs.SessionMessageHeaderDecoder;
import io.aeron.cluster.codecs.TimerEventDecoder;
import java.io.IOException;
import org.agrona.DirectBuffer;

/** Applies records of the log from its files, as {@link Replica} does from Aeron. */
final class LogReplay {
  private final MessageHeaderDecoder header = new MessageHeaderDecoder();
  private final StateMachine machine;
  private final Recorder recorder;

  LogReplay(StateMachine machine, Recorder recorder) {
    this.machine = machine;
    this.recorder = recorder;
  }

  /** Applies the message that the cursor is at. */
  void apply(Recording.Cursor cursor) throws IOException {
    try {
      apply(cursor.message, cursor.length);
    } catch (RuntimeException e) {
      // The live venue answered its sender with this, and went on.
      if (Replica.isLocal(e)) {
        throw e;
      }
    }
    recorder.stepEnded(cursor.end);
  }

  private void apply(DirectBuffer buffer, int length) throws IOException {
    switch (header.wrap(buffer, 0).templateId()) {
      case SessionMessageHeaderDecoder.TEMPLATE_ID -> {
        var message = new SessionMessageHeaderDecoder().wrapAndApplyHeader(buffer, 0, header);
        int start = AeronCluster.SESSION_HEADER_LENGTH;
        Envelope envelope = Envelope.decode(buffer, start, length - start);
        if (machine.admit(envelope)) {
          recorder.actor(envelope.command().actor());
          machine.apply(envelope, message.clusterSessionId(), message.timestamp());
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
}
