package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bare socket lets the answer overtake the body every time, where a client does it by chance. */
class UnreadBodyTest {
  /** More than a socket's buffers hold, so it can only be sent to a server that reads it. */
  private static final int LARGE = 16 << 20;

  @TempDir static Path data;
  private static Server server;
  private static Site site;
  private Socket socket;

  @BeforeAll
  static void start() {
    server = new Server(Site.settings(data, "2025-09-03T10:00:00")).awaitOpen();
    site = new Site(data);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @BeforeEach
  void connect() throws IOException {
    URI url = URI.create(site.url());
    socket = new Socket(url.getHost(), url.getPort());
    socket.setSoTimeout(60_000);
  }

  @AfterEach
  void hangUp() throws IOException {
    socket.close();
  }

  private void write(String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
  }

  private void post(String path, boolean signedIn, String headers) throws IOException {
    write(
        "POST "
            + path
            + " HTTP/1.1\r\nHost: edict\r\nAuthorization: Bearer "
            + (signedIn ? site.token("trader-1") : "guess")
            + "\r\n"
            + headers
            + "\r\n\r\n");
  }

  /** Up to the end of its JSON, or until the venue hangs up. */
  private String answer() throws IOException {
    StringBuilder text = new StringBuilder();
    int next;
    while (text.indexOf("}\n") < 0 && (next = socket.getInputStream().read()) >= 0) {
      text.append((char) next);
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({"/api/requests,false,401", "/no/such/page,true,404", "/api/session,true,200"})
  void theConnectionOutlivesABodyThatComesAfterItsAnswer(String path, boolean signedIn, int status)
      throws IOException {
    post(path, signedIn, "Content-Length: " + LARGE);
    assertThat(answer()).startsWith("HTTP/1.1 " + status);
    write(" ".repeat(LARGE));
    write("GET /health HTTP/1.1\r\nHost: edict\r\n\r\n");
    assertThat(answer()).contains("HTTP/1.1 200");
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void aClientThatSendsAllBeforeItReadsLearnsOfTheLimit(boolean chunked) throws IOException {
    String body = " ".repeat(LARGE);
    if (chunked) {
      post("/api/requests", true, "Expect: 100-continue\r\nTransfer-Encoding: chunked");
      assertThat(new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8))
          .isEqualTo("HTTP/1.1 100");
      write(Integer.toHexString(LARGE) + "\r\n" + body + "\r\n0\r\n\r\n");
    } else {
      post("/api/requests", true, "Content-Length: " + LARGE);
      write(body);
    }
    assertThat(answer()).contains("HTTP/1.1 413", "16384 bytes");
  }

  @Test
  void aClientThatAsksFirstIsNotInvitedToSend() throws IOException {
    post("/api/requests", true, "Expect: 100-continue\r\nContent-Length: " + LARGE);
    assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .startsWith("HTTP/1.1 413")
        .doesNotContain("HTTP/1.1 100");
  }

  @Test
  void aBodyWithNoEndIsCutOff() throws IOException {
    post("/api/requests", false, "Content-Length: " + Long.MAX_VALUE / 2);
    String block = " ".repeat(LARGE);
    assertThatIOException()
        .isThrownBy(
            () -> {
              for (int i = 0; i < 16; i++) {
                write(block);
              }
            });
  }
}
