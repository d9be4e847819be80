package dev.edict.drl.syntax;

import dev.edict.input.InputException;
import dev.edict.input.Place;
import dev.edict.input.SourceFile;
import dev.edict.input.YamlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits the text of rules into tokens. A pack's digest is made from these. */
public final class Lexer {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<skip>\\s++|//[^\\n]*+|/\\*(?s:.*?)\\*/)"
              + "|(?<STRING>\"(?:[^\"\\\\\\p{Cntrl}]++|\\\\[\"\\\\])*+\")"
              + "|(?<VARIABLE>\\$[A-Za-z][A-Za-z0-9_]*+)"
              + "|(?<WORD>[A-Za-z_][A-Za-z0-9_]*+)"
              + "|(?<NUMBER>\\d++(?:\\.\\d++)?+)"
              + "|(?<SIGN>==|!=|<=|>=|&&|\\|\\||[^\\s\"])");

  private Lexer() {}

  /** Throws at the first thing that is no token. */
  public static List<Token> tokens(SourceFile file) {
    return tokens(file.text(), file.at(1, 1, 0));
  }

  /** The same for a value in a YAML file. */
  public static List<Token> tokens(YamlNode.Scalar scalar) {
    Place at = scalar.place();
    int column =
        at.file()
            .line(at.line())
            .indexOf(
                scalar.text().strip().lines().findFirst().orElse(""), Math.max(0, at.column() - 1));
    return tokens(scalar.text(), column < 0 ? at : at.file().at(at.line(), column + 1, 0));
  }

  private static List<Token> tokens(String text, Place start) {
    SourceFile file = start.file();
    List<Token> tokens = new ArrayList<>();
    Matcher matcher = TOKEN.matcher(text);
    int line = start.line();
    int lineStart = 1 - start.column();
    for (int at = 0; at < text.length(); at = matcher.end()) {
      if (!matcher.region(at, text.length()).lookingAt()) {
        throw new InputException(
            file.at(line, at - lineStart + 1, 1)
                .error("drl-syntax", "this text does not end on its line, or has an unknown escape")
                .withHelp("close it with `\"`; the only escapes are \\\" and \\\\"));
      }
      for (Token.Type type : Token.Type.values()) {
        if (matcher.start(type.name()) >= 0) {
          tokens.add(
              new Token(
                  type, matcher.group(), file.at(line, at - lineStart + 1, matcher.end() - at)));
        }
      }
      for (int i = at; i < matcher.end(); i++) {
        if (text.charAt(i) == '\n') {
          line++;
          lineStart = i + 1;
        }
      }
    }
    return tokens;
  }
}
