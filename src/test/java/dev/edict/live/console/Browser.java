package dev.edict.live.console;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.chromium.ChromiumNetworkConditions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * Headless Chromium, used as a person would. Each step waits for the page, so none needs a sleep.
 */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** Selenium warns that it lacks DevTools bindings, which nothing here uses. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private static final Optional<File> CHROMIUM =
      onPath("chromium", "chromium-browser", "google-chrome");
  private static final Optional<File> DRIVER = onPath("chromedriver");

  private final ChromeDriver driver;

  static boolean isInstalled() {
    return CHROMIUM.isPresent() && DRIVER.isPresent();
  }

  /** Both programs are named outright, so Selenium downloads nothing. */
  Browser(Path downloads) {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(CHROMIUM.orElseThrow());
    options.addArguments(
        "--headless",
        "--window-size=1500,1000",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(DRIVER.orElseThrow()).build(),
            options);
  }

  /** Opens the console afresh, signed out. */
  void visit(String url) {
    driver.get(url + "/console/icon.svg");
    driver.manage().deleteAllCookies();
    driver.get(url);
  }

  void signIn(String token) {
    type("#token", token + Keys.ENTER);
    sees("nav", "Market");
  }

  void open(String page) {
    click("nav", page);
    sees("nav [aria-current]", page);
  }

  /** Clicks the link, button or disclosure in {@code scope} whose text holds {@code text}. */
  void click(String scope, String text) {
    until(
        () -> "a control `" + text + "` in " + scope + ": " + text(scope),
        () -> {
          Object found =
              script(
                  "return [...document.querySelectorAll(`:is(${arguments[0]}) :is(a, button:enabled, summary)`)]"
                      + ".find(one => one.textContent.includes(arguments[1]))",
                  scope,
                  text);
          if (found instanceof WebElement control) {
            control.click();
          }
          return found != null;
        });
  }

  void type(String css, String text) {
    until(
        () -> "the field " + css,
        () -> {
          WebElement field = driver.findElement(By.cssSelector(css));
          if (!"file".equals(field.getDomAttribute("type"))) {
            field.clear();
          }
          field.sendKeys(text);
          return true;
        });
  }

  /**
   * Presses Tab until a control whose label or text holds {@code text} has the focus, then these
   * keys.
   */
  void tabTo(String text, CharSequence... keys) {
    until(
        () -> "Tab to reach `" + text + "`",
        () -> {
          Object label =
              script(
                  "const one = document.activeElement; return one.matches('a, button, input, select, summary')"
                      + " ? one.ariaLabel ?? one.labels?.[0]?.textContent ?? one.textContent : ''");
          boolean reached = String.valueOf(label).contains(text);
          press(reached ? String.join("", keys) : Keys.TAB);
          return reached;
        },
        Duration.ZERO);
  }

  /** Types at whatever has the focus. */
  void press(CharSequence keys) {
    if (!keys.isEmpty()) {
      new Actions(driver).sendKeys(keys).perform();
    }
  }

  /** Fills a form's fields, which are written as in {@code side=buy quantity=5}. */
  void fill(String scope, String fields) {
    for (String one : fields.split(" ", -1)) {
      String css = scope + " [name=" + one.substring(0, one.indexOf('=')) + "]";
      String value = one.substring(one.indexOf('=') + 1);
      until(() -> css, () -> count(css) > 0);
      if (count("select:is(" + css + ")") == 0) {
        type(css, value);
      } else {
        until(
            () -> "the choice " + value + " in " + css,
            () -> {
              driver.findElement(By.cssSelector(css + " option[value='" + value + "']")).click();
              return true;
            });
      }
    }
  }

  /** What is typed into a date field depends on the locale, so this sets it as the picker would. */
  void pickDate(String css, String date) {
    script(
        "const field = document.querySelector(arguments[0]); field.value = arguments[1];"
            + " field.dispatchEvent(new Event('change', {bubbles: true}))",
        css,
        date);
  }

  /** Waits until the visible text, with its white space made single spaces, holds each part. */
  void sees(String css, String... parts) {
    until(
        () -> Arrays.toString(parts) + " in " + css + ": " + text(css),
        () -> Arrays.stream(parts).allMatch(text(css)::contains));
  }

  void stopsSeeing(String css, String part) {
    until(() -> "no `" + part + "` in " + css + ": " + text(css), () -> !text(css).contains(part));
  }

  String text(String css) {
    return String.valueOf(
        script(
            "return [...document.querySelectorAll(arguments[0])].filter(one => one.checkVisibility())"
                + ".map(one => one.innerText).join(' ').replace(/\\s+/g, ' ')",
            css));
  }

  int count(String css) {
    return ((Number) script("return document.querySelectorAll(arguments[0]).length", css))
        .intValue();
  }

  Object script(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  void setOffline(boolean offline) {
    ChromiumNetworkConditions conditions = new ChromiumNetworkConditions();
    conditions.setOffline(offline);
    driver.setNetworkConditions(conditions);
  }

  /** Script errors and breaches of the content security policy, since the last call. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .filter(message -> !message.contains("Failed to load resource"))
        .toList();
  }

  static void until(Supplier<String> wanted, BooleanSupplier done) {
    until(wanted, done, Duration.ofMillis(40));
  }

  private static void until(Supplier<String> wanted, BooleanSupplier done, Duration pause) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    WebDriverException last = null;
    while (System.nanoTime() < deadline) {
      try {
        if (done.getAsBoolean()) {
          return;
        }
      } catch (WebDriverException notYet) {
        last = notYet;
      }
      LockSupport.parkNanos(pause.toNanos());
    }
    throw new AssertionError("waited in vain for " + wanted.get(), last);
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static Optional<File> onPath(String... names) {
    return Arrays.stream(names)
        .flatMap(
            name ->
                Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                    .map(folder -> new File(folder, name)))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst();
  }
}
