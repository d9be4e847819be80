package dev.edict.drl;

import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits a rule file into tokens. Drools is given these tokens and never the file, so nothing that
 * this reads as a comment or a string can reach it as code.
 */
final class Lexer {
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
  static List<Token> tokens(SourceFile file) {
    String text = file.text();
    List<Token> tokens = new ArrayList<>();
    Matcher matcher = TOKEN.matcher(text);
    int line = 1;
    int lineStart = 0;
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
