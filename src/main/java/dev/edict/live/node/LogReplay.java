package dev.edict.live.node;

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
  private final Steps steps;

  LogReplay(Steps steps) {
    this.steps = steps;
  }

  /** Applies the message that the cursor is at. */
  void apply(Recording.Cursor cursor) throws IOException {
    DirectBuffer buffer = cursor.message;
    switch (header.wrap(buffer, 0).templateId()) {
      case SessionMessageHeaderDecoder.TEMPLATE_ID -> {
        var message = new SessionMessageHeaderDecoder().wrapAndApplyHeader(buffer, 0, header);
        int start = AeronCluster.SESSION_HEADER_LENGTH;
        steps.command(
            cursor.end,
            message.clusterSessionId(),
            message.timestamp(),
            buffer,
            start,
            cursor.length - start);
      }
      case TimerEventDecoder.TEMPLATE_ID ->
          steps.timer(
              cursor.end,
              new TimerEventDecoder().wrapAndApplyHeader(buffer, 0, header).timestamp());
      case SessionCloseEventDecoder.TEMPLATE_ID -> {
        var closed = new SessionCloseEventDecoder().wrapAndApplyHeader(buffer, 0, header);
        steps.channelClosed(cursor.end, closed.clusterSessionId(), closed.timestamp());
      }
      case NewLeadershipTermEventDecoder.TEMPLATE_ID -> {
        var term = new NewLeadershipTermEventDecoder().wrapAndApplyHeader(buffer, 0, header);
        steps.elected(cursor.end, term.leaderMemberId(), term.timestamp());
      }
      default -> {}
    }
  }
}
