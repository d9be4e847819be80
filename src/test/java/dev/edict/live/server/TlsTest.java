package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edict.live.ops.ApiClient;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TlsTest {
  private static final String ORDER = "55=SBH26 54=1 40=2 38=1 44=26 11=";

  @TempDir Path folder;
  private String keystore;
  private Site site;
  private Settings settings;

  @BeforeEach
  void makeAKey() throws Exception {
    keystore = folder.resolve("edict.p12").toString();
    keytool("-genkeypair -keyalg EC -dname CN=edict -ext san=ip:127.0.0.1");
    site = new Site(folder.resolve("data"));
    settings = Site.settings(site.data, "2025-09-03T10:00:00");
    settings.tls = Tls.serving(Path.of(keystore), "secret");
  }

  @Test
  void bothGatewaysSpeakTlsAndHoldClientsToTheirRates() throws Exception {
    String pem = folder.resolve("edict.pem").toString();
    keytool("-exportcert -rfc -file " + pem);
    assertThatThrownBy(() -> Tls.serving(Path.of(keystore), "wrong"))
        .hasMessageContainingAll("edict.p12", "password");
    settings.httpRate = 1;
    settings.fixRate = 2;
    try (Server server = new Server(settings).awaitOpen();
        FixClient client = logOn(server)) {
      assertThat(site.ops("users").err()).contains("https://", "not trusted");
      assertThat(site.done("users", "--ca", pem)).contains("trader-2");
      ApiClient author =
          new ApiClient(site.url(), site.token("author"), Tls.trusting(Path.of(pem)));
      Site.await("a 429", () -> author.send("GET", "/api/books", null).status() == 429);

      client.send("D", ORDER + "first");
      client.expect("11=first 150=0");
      AtomicInteger sent = new AtomicInteger();
      Site.await(
          "a refusal",
          () -> {
            client.send("D", ORDER + sent.incrementAndGet());
            return client
                .expect("35=8")
                .contains("58=throttled: past the limit of 2 messages a second");
          });
    }
  }

  /** It is a race in the client, so one round could miss it. */
  @Test
  void aClientThatIsStillSendingLearnsWhyItWasLoggedOut() throws Exception {
    settings.fixRate = 2;
    try (Server server = new Server(settings).awaitOpen()) {
      for (int round = 0; round < 8; round++) {
        try (FixClient client = logOn(server)) {
          for (int i = 0; client.session().isLoggedOn() && client.logouts.isEmpty(); i++) {
            client.send("D", ORDER + round + "-" + i);
          }
          Site.await("a Logout", () -> !client.logouts.isEmpty());
          assertThat(client.logouts.get(0)).contains("throttled: far past the limit");
        }
      }
    }
  }

  private FixClient logOn(Server server) throws Exception {
    return new FixClient(
            "FIX.4.4",
            "trader-1",
            site.token("trader-1"),
            server.fixPort(),
            "ResetOnLogon=Y",
            "ReconnectInterval=600",
            "SocketUseSSL=Y",
            "SocketTrustStore=" + keystore,
            "SocketTrustStorePassword=secret",
            "SocketKeyStore=" + keystore,
            "SocketKeyStorePassword=secret")
        .loggedOn();
  }

  private void keytool(String words) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
    command.addAll(List.of((words + " -alias edict -storepass secret -keystore").split(" ", -1)));
    command.add(keystore);
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
  }
}
