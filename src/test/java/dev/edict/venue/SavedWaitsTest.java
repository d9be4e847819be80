package dev.edict.venue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a request that waits must remember of its arrival is part of the saved state. */
final class SavedWaitsTest {
  private static final String HEADER =
      "time,action,id,instrument,side,quantity,price,account,contra_account,agreed\n";
  private static final Participants KNOWN =
      Participants.read(
          new SourceFile(
              "participants",
              "accounts: {OWN: {owner: FIRM}, MILL: {customer_of: FIRM, pre_execution_consent: true}}"));

  /**
   * A hedge before its cross, a cross in a second spelling that outlasts its FAQ, a held order
   * ahead of a cross, and an amendment that is held past the window, with its cancel behind it.
   */
  private static final List<String> ROWS =
      """
      2025-09-01T17:59:50,new,O,AUDZ25C3500.0,buy,1,14,,,
      2025-09-01T17:59:51,new,H,AUDZ25,buy,1,3490,OWN,,
      2025-09-01T17:59:52,cross,X,AUDZ25C3500,,4,15,MILL,OWN,2025-09-01T17:59:50
      2025-09-01T17:59:52,new,A,AUDG26,buy,1,3500,,,
      2025-09-01T17:59:52,new,B,AUDG26,sell,5,3500,,,
      2025-09-01T17:59:52,cross,Y,AUDG26,,4,3500,,,
      2025-09-01T17:59:53,new,S,AUDZ25,sell,1,3491,,,
      2025-09-01T17:59:53,new,G,AUDJ26,sell,1,3491,,,
      2025-09-01T17:59:53,new,J,AUDJ26,buy,1,3490,MILL,,
      2025-09-01T17:59:56.999,amend,J,,,2,3491,,,
      2025-09-01T17:59:56.999,cancel,J,,,,,,,
      2025-09-01T17:59:56.999,new,K,AUDZ25C3500,buy,1,14.5,MILL,,
      2025-09-01T17:59:57.001,new,L,AUDZ25,buy,1,3480,OWN,,
      2025-09-01T17:59:58,cross,Z,SBH26,,4,26.50,,,
      2025-09-01T18:00:01,new,M,SBK26,buy,1,26.50,,,
      """
          .lines()
          .toList();

  private final List<Event> events = new ArrayList<>();
  private final Venue.Builder settings = Venue.under(Rows.IFUS).participants(KNOWN);

  @Test
  void aRestoreAfterAnyRequestChangesNoLaterEvent() throws IOException {
    String whole = runWithRestoreAfter(0);
    assertThat(whole)
        .contains(
            "between the agreement and the entry of X", "\"buy_id\":\"Y/buy\",\"sell_id\":\"B\"")
        .doesNotContain("FAQ 9", "\"AUDZ25C3500\"");

    for (int row = 1; row <= ROWS.size(); row++) {
      assertThat(runWithRestoreAfter(row)).as("restored after %d rows", row).isEqualTo(whole);
    }
  }

  private String runWithRestoreAfter(int row) throws IOException {
    events.clear();
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try (Venue venue = settings.open(events::add)) {
      Rows.submit(HEADER + String.join("\n", ROWS.subList(0, row)), KNOWN, venue);
      venue.save(saved);
    }
    try (Venue venue =
        settings.restore(new ByteArrayInputStream(saved.toByteArray()), events::add)) {
      Rows.submit(HEADER + String.join("\n", ROWS.subList(row, ROWS.size())), KNOWN, venue);
      venue.finish();
    }
    return Rows.json(events);
  }
}
