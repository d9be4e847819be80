package dev.edict.live.http;

import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpHeaderValue;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Once a request is answered, reads what is left of its body and drops it. A socket that is closed
 * on bytes still to come is reset, and the reset can cost the client the answer. No thread waits
 * for the bytes, since they may be a stranger's.
 */
final class UnreadBodies extends Handler.Wrapper {
  private static final long MOST_BYTES = 64 << 20;

  @Override
  public boolean handle(Request request, Response response, Callback done) throws Exception {
    Request patient =
        new Request.Wrapper(request) {
          /** Jetty's own way gives up on a body that has not all arrived. */
          @Override
          public boolean consumeAvailable() {
            return true;
          }
        };
    Runnable answered = () -> drop(request, done);
    return super.handle(patient, response, Callback.from(answered, done::failed));
  }

  private static void drop(Request request, Callback done) {
    while (!awaitsInvitation(request) && Request.getContentBytesRead(request) < MOST_BYTES) {
      Content.Chunk chunk = request.read();
      if (chunk == null) {
        request.demand(() -> drop(request, done));
        return;
      }
      chunk.release();
      if (chunk.isLast() || Content.Chunk.isFailure(chunk)) {
        break;
      }
    }
    done.succeeded();
  }

  private static boolean awaitsInvitation(Request request) {
    return Request.getContentBytesRead(request) == 0
        && request.getHeaders().contains(HttpHeader.EXPECT, HttpHeaderValue.CONTINUE.asString());
  }
}
