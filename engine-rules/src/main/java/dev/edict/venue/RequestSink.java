package dev.edict.venue;

import dev.edict.core.Request;
import dev.edict.register.RegisterRequest;

/** Takes requests in order of time. It keeps no reference to one after the call. */
public interface RequestSink {
  void submit(Request request);

  void submit(RegisterRequest request);
}
