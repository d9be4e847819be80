package dev.edict.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that are read whole: packs, participants and scenarios. */
final class TextFilesTest {
  private static YamlFields yaml(String text) {
    Problems problems = new Problems();
    YamlNode root = Yaml.read(new SourceFile("f.yaml", text), problems);
    problems.throwIfErrors();
    return new YamlFields(root, "a file", problems);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void everyEncodingAndLineEndGivesOneText(String encoding, boolean marked) {
    String text = (marked ? "\uFEFF" : "") + "title: Café “C”\r\nid: a\rversion: 1\n";

    assertThat(SourceFile.decode("f", text.getBytes(Charset.forName(encoding))).text())
        .isEqualTo("title: Café “C”\nid: a\nversion: 1\n");
  }

  @Test
  void aBadByteIsPlaced() {
    byte[] bytes = "a: é\nb: xx\n".getBytes(StandardCharsets.UTF_8);
    bytes[10] = (byte) 0xff;

    assertThatThrownBy(() -> SourceFile.decode("f", bytes))
        .hasMessageContaining("f:2:5: this is not UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2s", "2 s", "2000ms", "'2 S'", "\"2\u00a0secs\"", "2.0 seconds"})
  void aDurationHasManySpellings(String value) {
    assertThat(Scalars.duration(yaml("window: " + value).text("window"))).isEqualTo(2_000_000_000L);
  }

  @Test
  void oneValueIsAListOfOne() {
    assertThat(yaml("kind: future").scalars("kind"))
        .extracting(YamlNode.Scalar::text)
        .containsExactly("future");
  }

  @Test
  void aliasesAndMergesAreFollowed() {
    YamlFields b = yaml("a: &a {x: &one 0100, y: 2}\nb: {<<: *a, y: 3, z: *one}\n").fields("b");

    assertThat(List.of(b.text("x"), b.text("y"), b.text("z"))).containsExactly("0100", "3", "0100");
  }

  @Test
  void aliasesCannotMultiplyWithoutEnd() {
    StringBuilder text = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 30; i++) {
      text.append("a%1$s: &a%1$s [*a%2$s, *a%2$s, *a%2$s]\n".formatted(i, i - 1));
    }

    assertThatThrownBy(() -> yaml(text.toString())).hasMessageContaining("limit of 1000000 keys");
    assertThatThrownBy(() -> yaml("a: &a [*a]")).hasMessageContaining("f.yaml:1:8");
  }

  @Test
  void depthLengthAndErrorsAreBounded() {
    assertThatThrownBy(() -> yaml("[".repeat(10_000)))
        .hasMessageContaining("deeper than the limit of 32");
    assertThatThrownBy(() -> yaml("a: 1\nb: " + "x".repeat(300_000)))
        .hasMessageContaining("f.yaml:2:1: this line");
    assertThatThrownBy(() -> yaml("a: 1\n".repeat(10_000)))
        .hasMessageContaining("stopped at 500 errors");
  }
}
