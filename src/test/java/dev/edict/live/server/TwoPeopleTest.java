package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TwoPeopleTest {
  @TempDir Path folder;

  private static String stage(Staffed site, String author, String date) {
    String id = "from-" + date;
    return site.stage(
            author, id + "/pack.yaml", Staffed.pack(id, date, "set: {orders.max-quantity: 50}"))
        .get("digest")
        .asText();
  }

  @Test
  void nobodyApprovesWhatAUserOfTheirOwnMakingStaged() {
    try (Staffed site = new Staffed(folder)) {
      site.add("operator", "olga", "operator,author");
      site.add("operator", "otto", "operator");
      site.add("olga", "puppet", "operator");
      site.add("puppet", "pen", "author");

      String digest = stage(site, "pen", "2026-06-01");
      site.done("revoke-user", "pen");
      for (String maker : List.of("puppet", "olga", "operator")) {
        assertThat(site.ops("approve", digest, "--as", maker).err())
            .contains(maker + " made the user pen");
      }
      assertThat(
              Site.brief(
                  site.as("otto").get("/api/audit?outcome=refused"), "user", "action", "error"))
          .contains("olga approve-refused own-rule-set");
      assertThat(site.done("staged", digest))
          .contains("Not to be approved by olga, operator, puppet");
      site.done("approve", digest, "--as", "otto");

      assertThat(site.ops("approve", stage(site, "olga", "2026-06-02"), "--as", "puppet").err())
          .contains("olga made the user puppet");

      site.keep("author", site.done("new-token", "author", "--as", "otto"));
      digest = stage(site, "author", "2026-06-03");
      site.done("new-token", "author", "--as", "olga");
      assertThat(site.ops("approve", digest, "--as", "otto").err()).contains("issued its token");
      site.done("approve", digest, "--as", "olga");
    }
  }

  @Test
  void whereAGrantTakesTwoOperatorsOneCanGiveNothingAcrossARestart() throws IOException {
    try (Staffed site = new Staffed(folder)) {
      assertThat(site.ops("two-operators", "on").err()).contains("only one operator");
      site.add("operator", "otto", "operator");
      site.done("two-operators", "on");
      site.add("operator", "ann", "trader");
      assertThat(site.ops("new-token", "otto").err()).contains("confirm-grant 2");
      site.done("add-login", "ann-fix", "--trader", "ann");
      assertThat(site.done("two-operators", "off")).contains("confirm-grant 4");
      site.server.node().snapshot();
    }
    try (Staffed site = new Staffed(folder)) {
      assertThat(site.as("ann").send("GET", "/api/orders", null).status()).isEqualTo(401);
      assertThat(site.done("logins")).doesNotContain("ann-fix");
      assertThat(site.ops("confirm-grant", "1").err()).contains("another operator must confirm");
      assertThat(site.ops("revoke-user", "otto").err()).contains("one of only two");
      site.done("confirm-grant", "1", "--as", "otto");
      assertThat(site.as("ann").get("/api/orders")).isEmpty();
      site.done("drop-grant", "2", "--as", "otto");
      assertThat(site.done("grants")).contains("the FIX login ann-fix").doesNotContain("token");
      site.done("confirm-grant", "4", "--as", "otto");
      site.add("operator", "bob", "trader");
      assertThat(site.as("bob").get("/api/orders")).isEmpty();
    }
  }
}
