package dev.edict.live.librarylog;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.NOPMDCAdapter;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * SLF4J's provider. It gives warnings and errors to whoever listens, with secrets struck out, and
 * drops all else. With no listener it is silent, as a command-line tool should be.
 */
public final class LibraryLog implements SLF4JServiceProvider {
  private static final int LONGEST = 1_000;

  /** What comes before a secret: a FIX password's tag, or an HTTP header's name. */
  private static final Pattern LABELLED =
      Pattern.compile(
          "(?i)((?<!\\d)(?:554|925|96)=|bearer\\s+|(?:cookie|authorization|csrf-token|password)\\s*[:=]\\s*)[^\\x01\\r\\n]*");

  /** The form of a token, whole or cut short, and of its bytes in a dump. */
  private static final Pattern HEX = Pattern.compile("\\p{XDigit}{24,}|(?:\\p{XDigit}{2} ){12,}+");

  private static final List<Consumer<String>> LISTENERS = new CopyOnWriteArrayList<>();

  /** The listener hears one line for each warning, from any thread, until the result is closed. */
  public static AutoCloseable listen(Consumer<String> listener) {
    LISTENERS.add(listener);
    return () -> LISTENERS.remove(listener);
  }

  static boolean isHeard() {
    return !LISTENERS.isEmpty();
  }

  static void warn(String source, String text) {
    String clean = HEX.matcher(LABELLED.matcher(text).replaceAll("$1***")).replaceAll("***");
    String line = source + ": " + clean.substring(0, Math.min(clean.length(), LONGEST));
    LISTENERS.forEach(listener -> listener.accept(line));
  }

  @Override
  public ILoggerFactory getLoggerFactory() {
    return WarningLogger::new;
  }

  @Override
  public IMarkerFactory getMarkerFactory() {
    return new BasicMarkerFactory();
  }

  @Override
  public MDCAdapter getMDCAdapter() {
    return new NOPMDCAdapter();
  }

  @Override
  public String getRequestedApiVersion() {
    return "2.0";
  }

  @Override
  public void initialize() {}
}
