package dev.edict.tools.prove;

import dev.edict.drl.syntax.Token;
import dev.edict.policy.TradingCalendar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the small changes that can be made to some conditions or actions, by their tokens. */
final class TokenEdits {
  /** Puts a text in place of the tokens from {@code first} to {@code last}. */
  record Edit(Token first, Token last, String text, String label, boolean edge) {
    String applyTo(String source) {
      return source.substring(0, offset(source, first))
          + text
          + source.substring(offset(source, last) + last.text().length());
    }
  }

  private static final int LONGEST_QUOTE = 60;
  private static final Map<String, String> WIDER_OR_NARROWER =
      Map.of("<", "<=", "<=", "<", ">", ">=", ">=", ">");
  private static final Map<String, String> REVERSED =
      Map.of("<", ">", "<=", ">=", ">", "<", ">=", "<=", "==", "!=", "!=", "==");

  /** The facts that are chosen by name, which is no condition. */
  private static final Set<String> CHOSEN = Set.of("Parameter", "Gauge", "Variable", "Countdown");

  final List<Edit> edits = new ArrayList<>();
  private final String source;
  private final List<Token> tokens;
  private final TradingCalendar calendar;

  TokenEdits(String source, List<Token> tokens, TradingCalendar calendar) {
    this.source = source;
    this.tokens = tokens;
    this.calendar = calendar;
  }

  private static int offset(String source, Token token) {
    int start = 0;
    for (int line = 1; line < token.place().line(); line++) {
      start = source.indexOf('\n', start) + 1;
    }
    return start + token.place().column() - 1;
  }

  /** Changes the conditions from one token up to, and without, another. */
  TokenEdits conditions(int from, int to) {
    clauses(from, to);
    for (int i = from + 1; i < to; i++) {
      comparison(i);
    }
    return figures(from, to);
  }

  TokenEdits actions(int from, int to) {
    List<int[]> statements = split(from, to - 1, ";");
    for (int[] one : statements.size() > 1 ? statements : List.<int[]>of()) {
      int end = one[0];
      while (!is(end, "(")) {
        end++;
      }
      drop(one[0], one[1] + 1, quote(one[0], end));
    }
    for (int i = from + 1; i < to; i++) {
      comparison(i);
    }
    return figures(from, to);
  }

  private TokenEdits figures(int from, int to) {
    for (Token token : tokens.subList(from, to)) {
      boolean quoted =
          token.type() == Token.Type.STRING && token.text().matches("\"\\d+[:-][\\d:-]+\"");
      if (quoted || token.type() == Token.Type.NUMBER) {
        String written = quoted ? token.unquoted() : token.text();
        for (String moved : Nudges.ofWritten(written, calendar)) {
          String text = quoted ? '"' + moved + '"' : moved;
          edits.add(new Edit(token, token, text, "change " + written + " to " + moved, true));
        }
      }
    }
    return this;
  }

  private void comparison(int at) {
    Token token = tokens.get(at);
    if (at >= 3 && isChoice(at - 1)) {
      return;
    }
    String left = operandBefore(at);
    String label = "change " + left + " " + token.text() + " to " + left + " ";
    Optional.ofNullable(WIDER_OR_NARROWER.get(token.text()))
        .ifPresent(other -> edits.add(new Edit(token, token, other, label + other, true)));
    Optional.ofNullable(REVERSED.get(token.text()))
        .ifPresent(other -> edits.add(new Edit(token, token, other, label + other, false)));
    if (token.is("in") || token.is("memberOf") || (token.is("contains") && !left.equals("."))) {
      boolean negated = left.equals("not");
      edits.add(
          new Edit(
              negated ? tokens.get(at - 1) : token,
              token,
              (negated ? "" : "not ") + token.text(),
              "reverse " + quote(at - (negated ? 2 : 1), at + 1),
              false));
    }
  }

  /** The token before a place, or the whole of a call or a bracket that ends there. */
  private String operandBefore(int at) {
    int start = at - 1;
    if (is(start, ")")) {
      while (start > 0 && !(is(start, "(") && closing(start) == at - 1)) {
        start--;
      }
      start -= start > 0 && Character.isLetter(tokens.get(start - 1).text().charAt(0)) ? 1 : 0;
    }
    return quote(start, at);
  }

  private boolean isChoice(int at) {
    return at >= 2
        && is(at, "name")
        && is(at - 1, "(")
        && CHOSEN.contains(tokens.get(at - 2).text());
  }

  /** Drops each fact, with the `and` or `or` that joins it, and then looks inside it. */
  private void clauses(int from, int to) {
    for (int start = from; start < to; ) {
      int open = start;
      while (open < to && !is(open, "(")) {
        open++;
      }
      if (open == to) {
        return;
      }
      int end = closing(open) + 1;
      boolean joined = is(start, "and") || is(start, "or");
      boolean joins = !joined && end < to && (is(end, "and") || is(end, "or"));
      drop(start, joins ? end + 1 : end, quote(joined ? start + 1 : start, end));
      if (open > from && Character.isUpperCase(tokens.get(open - 1).text().charAt(0))) {
        dropEach(open + 1, end - 1, ",", 1);
        split(open + 1, end - 1, ",").forEach(part -> expression(part[0], part[1]));
      } else {
        clauses(open + 1, end - 1);
      }
      start = end;
    }
  }

  private void expression(int from, int to) {
    if (split(from, to, "?").size() == 1) {
      boolean either = split(from, to, "||").size() > 1;
      dropEach(from, to, either ? "||" : "&&", 2);
      if (either) {
        split(from, to, "||").forEach(part -> dropEach(part[0], part[1], "&&", 2));
      }
    }
    for (int i = from; i < to; i++) {
      if (is(i, "(")) {
        if (is(i - 1, "in")) {
          dropEach(i + 1, closing(i), ",", 2);
        } else {
          expression(i + 1, closing(i));
        }
        i = closing(i);
      }
    }
  }

  /** Drops each part of a list that has at least so many, but for one that only names a value. */
  private void dropEach(int from, int to, String separator, int fewest) {
    List<int[]> parts = split(from, to, separator);
    for (int[] part : parts.size() < fewest ? List.<int[]>of() : parts) {
      if (part[0] < part[1] && !isChoice(part[0]) && !is(part[0] + 1, ":")) {
        drop(
            part[0] > from ? part[0] - 1 : part[0],
            part[0] == from && part[1] < to ? part[1] + 1 : part[1],
            quote(part[0], part[1]));
      }
    }
  }

  void drop(int from, int to, String what) {
    edits.add(new Edit(tokens.get(from), tokens.get(to - 1), "", "drop " + what, false));
  }

  /** The stretches between the separators that are in no brackets. */
  private List<int[]> split(int from, int to, String separator) {
    List<int[]> parts = new ArrayList<>();
    int start = from;
    for (int i = from; i < to; i++) {
      if (is(i, "(")) {
        i = closing(i);
      } else if (is(i, separator)) {
        parts.add(new int[] {start, i});
        start = i + 1;
      }
    }
    parts.add(new int[] {start, to});
    return parts;
  }

  private int closing(int open) {
    int depth = 0;
    int at = open;
    do {
      depth += is(at, "(") ? 1 : is(at, ")") ? -1 : 0;
    } while (depth > 0 && ++at < tokens.size());
    return at;
  }

  private boolean is(int at, String text) {
    return at >= 0 && at < tokens.size() && tokens.get(at).is(text);
  }

  private String quote(int from, int to) {
    Token last = tokens.get(to - 1);
    String text =
        source
            .substring(
                offset(source, tokens.get(from)), offset(source, last) + last.text().length())
            .replaceAll("\\s+", " ");
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE).strip() + "..." : text;
  }
}
