package dev.edict.live.record;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.participants.Participants;
import dev.edict.venue.Event;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something for the record, as the matching thread leaves it. The writer's thread words it. */
sealed interface Happening {
  LocalDate date();

  /** {@code row} is the request that it is the first answer to, or null. */
  record OfEvent(
      LocalDate date,
      Event event,
      Participants participants,
      @Nullable Map<String, String> row,
      String actor)
      implements Happening {}

  /** A request that gave no event. */
  record OfRequest(LocalDate date, long timeNs, Map<String, String> row, String actor)
      implements Happening {}

  record Other(LocalDate date, long timeNs, String kind, String id, Supplier<JsonNode> body)
      implements Happening {}

  /** The saved books, in parts. */
  record Opening(LocalDate date, long timeNs, long requests, long events, List<byte[]> state)
      implements Happening {}
}
