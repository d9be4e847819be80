package dev.edict.tools.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edict.input.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class WorkbookTest {
  @TempDir Path folder;

  private static byte[] workbook(String... orderSheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (org.dhatim.fastexcel.Workbook book =
        new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("Read me").value(0, 0, "Exported for a test");
      for (String name : orderSheets) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 1, "Orders");
        List<String> headings =
            List.of("Time", "Action", "Order ID", "Symbol", "Side", "Qty", "Price");
        for (int i = 0; i < headings.size(); i++) {
          sheet.value(2, 1 + i, headings.get(i));
        }
        sheet.value(3, 1, LocalDateTime.parse("2025-09-02T10:00:02.250"));
        sheet.style(3, 1).format("yyyy-mm-dd hh:mm:ss.000").set();
        sheet.value(3, 2, "new");
        sheet.value(3, 3, 6412777162812.0);
        sheet.value(3, 4, name);
        sheet.value(3, 5, "S");
        sheet.value(3, 6, 10.0);
        sheet.value(3, 7, 97.12500000000001);
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void findsTheOrdersAndReadsCellsAsTheyAreShown() throws IOException {
    assertThat(Reading.of(workbook("DXH26"), Dialect.NONE))
        .isEqualTo(
            new Reading(
                List.of("2025-09-02T14:00:02.250Z NEW 6412777162812 DXH26 SELL 10 97.125 DAY"),
                ""));
  }

  @Test
  void twoSheetsOfOrdersNeedAChoice() throws IOException {
    byte[] bytes = workbook("DXH26", "DXM26");
    Dialect second =
        new Dialect(null, null, null, null, null, null, null, "dxm26", Map.of(), List.of());

    assertThatThrownBy(() -> Reading.of(bytes, Dialect.NONE))
        .hasMessageContainingAll("DXH26, DXM26", "--sheet");
    assertThat(Reading.of(bytes, second).requests()).singleElement().asString().contains("DXM26");
  }

  @Test
  void aDamagedWorkbookIsRefused() throws IOException {
    byte[] half = Arrays.copyOf(workbook("DXH26"), 900);

    assertThatThrownBy(() -> Reading.of(half, Dialect.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    ByteArrayOutputStream changed = new ByteArrayOutputStream();
    Path file = Files.write(folder.resolve("book.xlsx"), workbook("DXH26"));
    try (ZipFile in = new ZipFile(file.toFile());
        ZipOutputStream out = new ZipOutputStream(changed)) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        out.write(xml.replace("date1904=\"false", "date1904=\"1").getBytes(StandardCharsets.UTF_8));
      }
    }

    assertThat(Reading.of(changed.toByteArray(), Dialect.NONE).requests().get(0))
        .startsWith("2029-09-03T14");
  }
}
