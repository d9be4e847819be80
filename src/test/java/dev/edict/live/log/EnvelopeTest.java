package dev.edict.live.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;

class EnvelopeTest {
  private static final List<String> NAMES =
      List.of(
          "action",
          "side",
          "type",
          "tif",
          "quantity",
          "display",
          "price",
          "stop_price",
          "id",
          "instrument",
          "msg",
          "version",
          "next_in",
          "declared");
  private static final List<String> VALUES =
      List.of(
          "",
          "new",
          "buy",
          "BUY",
          "stop",
          "gtc",
          "D",
          "FIX.4.4",
          "5",
          "05",
          "-0",
          "-0.050",
          "26.50",
          "1.",
          ".5",
          "1e3",
          "1,000",
          "1-2",
          "999999999999999999",
          "9999999999999999999",
          "0.0000000000000001",
          "é");

  @Test
  void everyRequestComesBackLetterForLetter() throws IOException {
    Random random = new Random(17);
    for (int i = 0; i < 5_000; i++) {
      Map<String, String> cells = new HashMap<>();
      NAMES.stream()
          .filter(name -> random.nextBoolean())
          .forEach(name -> cells.put(name, VALUES.get(random.nextInt(VALUES.size()))));
      Command.Kind kind = random.nextBoolean() ? Command.Kind.REQUEST : Command.Kind.FIX_REQUEST;
      Envelope sent = new Envelope(random.nextLong(), i, new Command(kind, "ann", cells, ""));
      byte[] bytes = sent.encode();
      assertThat(Envelope.decode(new UnsafeBuffer(bytes), 0, bytes.length)).isEqualTo(sent);
    }
  }

  @Test
  void anOrdinaryOrderIsTyped() {
    Command order =
        Command.of(
            Command.Kind.REQUEST,
            "ann",
            "action",
            "new",
            "side",
            "buy",
            "quantity",
            5,
            "price",
            "26.50");
    assertThat(new String(new Envelope(1, 1, order).encode(), StandardCharsets.ISO_8859_1))
        .doesNotContain("quantity", "buy", "26.50");
  }
}
