package dev.edict.live.log;

import com.fasterxml.jackson.databind.JsonNode;

/** What a command gave. It is turned into JSON only if somebody is waiting, on their thread. */
public interface Reply {
  Reply NONE = Documents::object;

  JsonNode json();

  static Reply of(JsonNode json) {
    return () -> json;
  }
}
