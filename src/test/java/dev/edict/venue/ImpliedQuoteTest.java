package dev.edict.venue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.core.book.ImpliedQuote;
import dev.edict.participants.Participants;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

final class ImpliedQuoteTest {
  @Test
  void marketDataSeesShownImpliedQuantityAndCountsASharedLegOnce() {
    Rulebook rulebook =
        Rulebook.load(
            RuleFiles.read(Path.of("policies"), "ifus")
                .withDrafts(List.of(Path.of("examples/packs/implied-sugar"))));
    try (Venue venue = Venue.under(rulebook).open(event -> {})) {
      Rows.submit(
          """
          time,action,id,instrument,side,quantity,price,display
          2025-09-02T10:00:00,new,A,SBH26,buy,1,26.00,
          2025-09-02T10:00:00,new,B,SBK26,sell,50,26.20,7
          2025-09-02T10:00:00,new,C,SBH26-SBK26,sell,5,0.30,
          2025-09-02T10:00:00,new,D,SBK26-SBH26,buy,5,-0.30,
          """,
          Participants.NONE,
          venue);
      Book march = venue.books().get(0);

      assertThat(march.implied(Side.SELL))
          .isEqualTo(new ImpliedQuote(Prices.of(new BigDecimal("26.50")), 7));
      assertThat(march.implied(Side.BUY)).isNull();
      assertThat(march.linked())
          .extracting(Book::instrument)
          .containsExactlyInAnyOrder("SBK26", "SBH26-SBK26", "SBK26-SBH26");
    }
  }
}
