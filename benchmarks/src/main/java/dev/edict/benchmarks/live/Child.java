package dev.edict.benchmarks.live;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** A JVM that this one has started, and that ends with it. */
final class Child implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  /** As the launcher gives to {@code serve}. */
  private static final List<String> COLLECTOR =
      List.of("-XX:+AlwaysActAsServerClassMachine", "-XX:MaxNewSize=128m");

  private final Process process;
  private final Thread reaper;
  private final Path log;
  private final long earlierOutput;

  /** Its output is added to {@code log}. */
  Child(Class<?> main, List<String> flags, List<String> arguments, Path log) throws IOException {
    this(List.of(), List.of(), main, flags, arguments, log);
  }

  /** The same under a launcher, and with some folders of classes before the class path. */
  Child(
      List<String> launcher,
      List<Path> classes,
      Class<?> main,
      List<String> flags,
      List<String> arguments,
      Path log)
      throws IOException {
    this.log = log;
    earlierOutput = log.toFile().length();
    List<String> command = new ArrayList<>(launcher);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(COLLECTOR);
    command.addAll(List.of("--add-opens", "java.base/jdk.internal.misc=ALL-UNNAMED"));
    command.addAll(flags);
    command.add("-Dedict.home=" + System.getProperty("edict.home", ""));
    command.addAll(
        List.of(
            "-cp",
            classes.stream().map(one -> one + File.pathSeparator).collect(Collectors.joining())
                + System.getProperty("java.class.path"),
            main.getName()));
    command.addAll(arguments);
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
            .start();
    reaper = new Thread(process::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(reaper);
  }

  /** Waits for something that must happen. */
  static void await(String what, BooleanSupplier happened) throws InterruptedException {
    await(what, happened, TimeUnit.MILLISECONDS.toNanos(50));
  }

  /** The same, for a moment that is soon over. */
  static void awaitClosely(String what, BooleanSupplier happened) throws InterruptedException {
    await(what, happened, TimeUnit.MICROSECONDS.toNanos(50));
  }

  private static void await(String what, BooleanSupplier happened, long pauseNs)
      throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!happened.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new IllegalStateException("waited " + PATIENCE.toSeconds() + " s for " + what);
      }
      LockSupport.parkNanos(pauseNs);
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
    }
  }

  boolean isAlive() {
    return process.isAlive();
  }

  int status() {
    return process.exitValue();
  }

  /** All that it has printed. */
  String output() {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(earlierOutput);
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** {@code kill -9}. */
  CompletableFuture<Process> kill() {
    return process.destroyForcibly().onExit();
  }

  /** Sends a signal by name. */
  void signal(String name) throws IOException, InterruptedException {
    run("sh", "-c", "kill -" + name + " " + process.pid());
  }

  /** Runs a command that must succeed, and returns its output. */
  static String run(String... command) throws IOException, InterruptedException {
    Process tool = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (tool.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + ": " + output.strip());
    }
    return output;
  }

  static Path inCheckout(String name) {
    return Path.of(System.getProperty("edict.home", ""), name);
  }

  @Override
  public void close() {
    process.destroy();
    process
        .onExit()
        .completeOnTimeout(process, 20, TimeUnit.SECONDS)
        .join()
        .destroyForcibly()
        .onExit()
        .join();
    Runtime.getRuntime().removeShutdownHook(reaper);
  }
}
