package dev.edict.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.input.Sha256;
import dev.edict.tools.importer.Sources;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A short seeded run of Jazzer. With {@code -Dfuzz.seconds=N} it runs that long, from a new seed.
 */
final class FuzzTest {
  private static final List<String> ORDERS =
      List.of(
          """
          time,action,id,instrument,side,type,tif,expires,quantity,price,stop_price,agreed,trade_id,member
          2025-09-02T10:00:01.5-04:00,new,"a""b",SBH26,buy,stop-limit,gtd,2 Sep 2025,10.0,26.52,2.65E1,,,
          20250902-14:00:02,cross,X,sbh26,,,,,"1,200",-0.5,,1756821602,,
          1756821603000,give-up,,,S,,,,,,,,1,CM
          """,
          "sep=;\r\nTitle\r\nDate;Time;Action;Order ID;Qty;Px;Note\r\n2025/9/2;1:00 PM;modify;é;1.200;26,5;\r\n");
  private static final List<String> PARTICIPANTS =
      List.of(
          "companies: {A: {parent: B}}\ntraders:\n  a: &a {company: A, stp: {level: group}}\n  b: {<<: *a, group: \"\\u00e9\"}\n",
          "trader,company,parent,stp_level,account,consent\na,A,B,group,X,yes\n");
  private static final String VALUES =
      "2025-09-02T10:00:01.25Z\n2025-09-02T10:00:02Z\n2025-09-02 1:00:02,5 pm\n2025-09-02 1:00:03 pm\n2 s\n-1.5\n9:30\n";

  @TempDir Path folder;

  @Test
  void noInputBreaksAParser() throws IOException, InterruptedException {
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    for (String text : ORDERS) {
      seed(corpus, Parsers.ORDERS, text.getBytes(UTF_8));
    }
    for (String text : PARTICIPANTS) {
      seed(corpus, Parsers.PARTICIPANTS, text.getBytes(UTF_8));
    }
    for (String text :
        List.of(Sources.FIX, Sources.JSON, Sources.LOBSTER, Sources.databentoCsv(true))) {
      seed(corpus, Parsers.IMPORT, text.getBytes(UTF_8));
    }
    seed(corpus, Parsers.IMPORT, Sources.dbn(2));
    seed(corpus, Parsers.VALUES, VALUES.getBytes(UTF_8));

    Path findings = Files.createDirectories(Path.of("src/target/fuzz").toAbsolutePath());
    Path log = findings.resolve("jazzer.log");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Parsers.class.getName(),
                "--instrumentation_includes=dev.edict.**",
                "--custom_hook_includes=dev.edict.**",
                "-timeout=60",
                corpus.toString()));
    Integer seconds = Integer.getInteger("fuzz.seconds");
    command.addAll(
        seconds == null ? List.of("-seed=8", "-runs=5000") : List.of("-max_total_time=" + seconds));
    int status =
        new ProcessBuilder(command)
            .directory(findings.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();

    String output = new String(Files.readAllBytes(log), UTF_8);
    assertThat(status).as(output.substring(Math.max(0, output.length() - 6_000))).isZero();
    assertThat(output).containsPattern("Done \\d{4,} runs");
  }

  private static void seed(Path corpus, byte parser, byte[] bytes) throws IOException {
    Files.write(
        corpus.resolve(Sha256.of(bytes)),
        ByteBuffer.allocate(1 + bytes.length).put(parser).put(bytes).array());
  }
}
