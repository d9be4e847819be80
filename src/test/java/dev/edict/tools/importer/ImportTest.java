package dev.edict.tools.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import dev.edict.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class ImportTest {
  @TempDir Path folder;

  private Run run(String name, byte[] source) throws IOException {
    Path file = Files.write(folder.resolve(name), source);
    return Run.edict("import", file.toString(), "--out", folder.resolve("out").toString());
  }

  /** The rows, less their times and their empty last cells. */
  private static List<String> rows(byte[] source) {
    return new String(Sources.orders(source), UTF_8)
        .lines()
        .skip(1)
        .map(line -> line.substring(line.indexOf(',') + 1).replaceAll(",+$", ""))
        .toList();
  }

  @Test
  void everyFormOfDatabentoDataGivesTheSameOrders() {
    for (byte[] source :
        List.of(
            Sources.dbn(1),
            Sources.dbn(2),
            Zstd.compress(Sources.dbn(3)),
            Sources.databentoCsv(true).getBytes(UTF_8),
            Sources.databentoCsv(false).getBytes(UTF_8))) {
      assertThat(rows(source))
          .containsExactly(
              "new,1,XYZ25,buy,2,100.5,gtc",
              "cancel,1",
              "new,2,XYZ25,sell,3,100.25,gtc",
              "new,3,XYZ25,sell,1,100.25,gtc",
              "new,4,XYZ25,buy,10,100.25,gtc",
              "new,5,XYZ25,buy,1,100.25,gtc",
              "cancel,4",
              "new,6,XYZ25,sell,1,100.25,ioc",
              "new,5,XYZ25,buy,2,100.25,gtc",
              "new,7,XYZ25,sell,1,101,gtc",
              "amend,7,,,1,100.25");
    }
  }

  @Test
  void reportsWhatWasLeftOutAndWhatAReplayReproduces() throws IOException {
    Run run = run("book.dbn", Sources.dbn(2));

    assertThat(run.out())
        .contains(
            "reproduces 4 of 4 displayed fills",
            "2  fills with no incoming order",
            "1  fills of hidden quantity")
        .doesNotContain("refused");
    assertThat(folder.resolve("out/pack/pack.yaml")).content().contains("price.tick: 0.25");
    assertThat(Run.edict("check", "--pack", folder.resolve("out/pack").toString()).status())
        .isZero();
  }

  @Test
  void aFillOutOfTurnIsCountedAndSpoilsNoOther() throws IOException {
    Run run =
        run("XYZ_2012-06-21_34200000_57600000_message_1.csv", Sources.LOBSTER.getBytes(UTF_8));

    assertThat(run.out())
        .contains(
            "reproduces 1 of 3 displayed fills",
            "1  fills by incoming orders that passed over",
            "1  fills of orders that the file never entered",
            "1  trades of hidden orders");
    assertThat(folder.resolve("out/orders.csv"))
        .content()
        .contains("2012-06-21T13:30:00.100Z,new,11,XYZM12,buy,100,100.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u0001", "|", "^A", "<SOH>", "\\001", "\\x01", ";", ",", " ", " | "})
  void aFixLogMayHaveAnyDelimiterAndPrefix(String delimiter) {
    String log = Sources.FIX.replace("|", delimiter);

    for (String text :
        List.of(
            log.replace("8=FIX", "20250902-14:00:00 INFO [in] : 8=FIX"), log.replace("\n", ""))) {
      assertThat(rows(text.getBytes(UTF_8)))
          .containsExactly(
              "new,1,XYZ25,sell,10,26.52,day,limit,,,,,north",
              "new,south:1,XYZ25,buy,4,26.55,ioc,limit,,,,,south",
              "amend,1,,,9,26.53,,,,,,true",
              "new,inferred-4,XYZ25,buy,2,26.53,ioc",
              "cancel,1",
              "new,inferred-6,XYZ25,sell,1,26.58,day",
              "new,'=4,XYZ25,buy,1,26.6,day,limit,,,,,north,,,true");
    }
  }

  @Test
  void aFixLogsFillsAreReproducedAndItsFaultsArePlaced() throws IOException {
    String log = Sources.FIX + Sources.fix("D", 7, "49=north|11=5|55=XYZ5|54=1|38=1|40=P");

    Run run = run("fix.log", log.getBytes(UTF_8));

    assertThat(run.out())
        .contains("reproduces 4 of 4 reported fills", "1  messages that could not be read");
    assertThat(run.err()).contains("fix.log:13:1: warning: left out: `P` is not an order type");
  }

  @Test
  void aDropCopyOfAListedProductRunsUnderTheVenuesRules() throws IOException {
    String log =
        Sources.fix("8", 1, "56=n|11=1|37=x|17=a|150=0|55=SB|200=202603|54=1|38=5|40=2|44=26.5")
            + Sources.fix("8", 2, "56=n|11=2|41=1|17=b|150=5|38=4|44=26.51")
            + Sources.fix("8", 3, "56=n|11=2|17=c|150=1|31=26.51|32=1")
            + Sources.fix("8", 4, "56=n|37=x|17=d|150=4");

    assertThat(run("copy.log", log.getBytes(UTF_8)).out())
        .contains("Wrote 4 requests", "SB is listed by the venue", "reproduces 1 of 1");
  }

  @Test
  void fillsThatTheRulesRefuseDrawAWarningWithTheReason() throws IOException {
    String log =
        Sources.fix("D", 1, "49=n|11=1|55=SBH26|54=1|38=5|40=2|44=26.505")
            + Sources.fix("8", 2, "56=n|11=1|17=c|150=F|31=26.505|32=5");

    assertThat(run("fine.log", log.getBytes(UTF_8)).err())
        .contains("reproduces only 0 of 1 fills", "most often as `off-tick`");
  }

  @Test
  void productsThatAreAlikeShareOneChange() throws IOException {
    StringBuilder text = new StringBuilder("ts_event,action,side,price,size,order_id,symbol\n");
    for (int n = 0; n < 300; n++) {
      text.append("1756821601000000000,A,B,%s.25,1,7,S%1$sS\n".formatted(100 + n));
    }

    assertThat(run("many.csv", text.toString().getBytes(UTF_8)).out())
        .contains("Wrote 300 requests")
        .doesNotContain("refused");
    assertThat(folder.resolve("out/pack/pack.yaml")).content().containsOnlyOnce("price.tick");
  }

  @Test
  void nothingIsReplacedUnaskedOrLeftHalfWritten() throws IOException {
    byte[] whole = Sources.dbn(2);

    assertThat(run("cut.dbn", Arrays.copyOf(whole, whole.length - 9)).err())
        .contains("cut short, at record 25");
    assertThat(folder.resolve("out")).doesNotExist();
    assertThat(run("book.dbn", whole).status()).isZero();
    assertThat(run("book.dbn", whole).err()).contains("already here", "--force");
  }
}
