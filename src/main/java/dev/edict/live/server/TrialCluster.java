package dev.edict.live.server;

import dev.edict.input.SourceFile;
import dev.edict.live.node.ClusterConfig;
import dev.edict.live.node.DataFolder;
import dev.edict.tools.report.Lines;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Three nodes on this machine, each a process of its own, so that any can be killed to see what
 * happens.
 */
public final class TrialCluster {
  private static final int NODES = 3;
  private static final long RESTART_SECONDS = 10;

  /** The status of a refusal to start, which another try would only repeat. */
  private static final int REFUSED = 2;

  /** The options that the trial sets for each node, and how many values each takes. */
  private static final Map<String, Integer> OWN_OPTIONS =
      Map.of("--trial-cluster", 0, "--data", 1, "--http-port", 1, "--fix-port", 1);

  private final Settings settings;
  private final Class<?> main;
  private final List<String> arguments;
  private final Lines out;
  private final List<Process> running = new CopyOnWriteArrayList<>();
  private final java.util.concurrent.CompletableFuture<Integer> ended =
      new java.util.concurrent.CompletableFuture<>();

  /** {@code arguments} are the command line that asked for the trial. */
  public TrialCluster(Settings settings, Class<?> main, List<String> arguments, Lines out) {
    this.settings = settings;
    this.main = main;
    this.arguments = arguments;
    this.out = out;
  }

  /** Runs until a node refuses to start, or this process is stopped. Returns the exit status. */
  public int run() throws IOException {
    try (DataFolder folder = DataFolder.claimForTrial(settings.data)) {
      Path file = folder.root().resolve("cluster.yaml");
      Files.writeString(file, clusterFile(settings.httpPort, settings.fixPort));
      ClusterConfig layout = ClusterConfig.read(SourceFile.read(file));
      String scheme = settings.tls == null ? "http://" : "https://";
      DataFolder.writePrivate(
          folder.root().resolve(DataFolder.ADDRESS),
          layout.members().stream()
              .map(member -> scheme + ClusterConfig.LOOPBACK + ":" + member.httpPort())
              .collect(Collectors.joining(",", "", "\n")));

      Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
      say(
          "Three nodes from "
              + file
              + ". One that is killed starts again after "
              + RESTART_SECONDS
              + " seconds.");
      for (int node = 1; node <= NODES; node++) {
        int number = node;
        Thread keeper = new Thread(() -> keep(number, file), "node-" + node);
        keeper.setDaemon(true);
        keeper.start();
      }
      return ended.join();
    }
  }

  /** Three nodes on loopback. A port of 0 stands for any that are free. */
  public static String clusterFile(int httpPort, int fixPort) throws IOException {
    StringBuilder text = new StringBuilder("nodes:\n");
    int base = freePorts(NODES * (ClusterConfig.CLUSTER_PORTS + 2));
    for (int i = 0; i < NODES; i++) {
      int own = base + i * (ClusterConfig.CLUSTER_PORTS + 2);
      text.append(
          String.format(
              Locale.ROOT,
              "  - {host: %s, http-port: %d, fix-port: %d, cluster-port: %d}%n",
              ClusterConfig.LOOPBACK,
              httpPort == 0 ? own : httpPort + i,
              fixPort == 0 ? own + 1 : fixPort + i,
              own + 2));
    }
    return text.toString();
  }

  /** The command that starts this program again, with the same JVM. */
  public static List<String> java(Class<?> main) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("--add-opens", "java.base/jdk.internal.misc=ALL-UNNAMED"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    return command;
  }

  /** The first of a run of free ports, below those that the system hands out by itself. */
  private static int freePorts(int count) throws IOException {
    Random random = new SecureRandom();
    for (int attempt = 0; attempt < 100; attempt++) {
      int base = 20_000 + random.nextInt(12_000);
      if (IntStream.range(base, base + count).allMatch(TrialCluster::isFree)) {
        return base;
      }
    }
    throw new IOException("no run of " + count + " ports is free on loopback");
  }

  private static boolean isFree(int port) {
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    try (ServerSocket stream = new ServerSocket();
        DatagramSocket datagrams = new DatagramSocket(null)) {
      stream.bind(address);
      datagrams.bind(address);
      return true;
    } catch (IOException taken) {
      return false;
    }
  }

  private void keep(int node, Path file) {
    try {
      while (!ended.isDone()) {
        Process process = start(node, file);
        say("node " + node + ": process " + process.pid());
        try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
          for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            copyTokens(node);
            say("node " + node + ": " + line);
          }
        }
        int status = process.waitFor();
        running.remove(process);
        if (status == REFUSED) {
          ended.complete(REFUSED);
        } else if (!ended.isDone()) {
          say("node " + node + ": ended with status " + status);
          TimeUnit.SECONDS.sleep(RESTART_SECONDS);
        }
      }
    } catch (IOException | InterruptedException e) {
      if (ended.complete(REFUSED)) {
        say("node " + node + ": " + e.getMessage());
      }
    }
  }

  /** To where {@code edict ops} looks, and where emptying a node's folder does not lose them. */
  private synchronized void copyTokens(int node) throws IOException {
    Path written = folderOf(node).resolve(DataFolder.TOKENS);
    if (Files.isDirectory(written)) {
      Path kept = settings.data.resolve(DataFolder.TOKENS);
      DataFolder.createPrivate(kept);
      try (Stream<Path> files = Files.list(written)) {
        for (Path file : files.toList()) {
          DataFolder.writePrivate(kept.resolve(file.getFileName()), Files.readString(file));
        }
      }
    }
  }

  private Path folderOf(int node) {
    return settings.data.resolve("node-" + node);
  }

  private synchronized Process start(int node, Path file) throws IOException {
    if (ended.isDone()) {
      throw new IOException("the trial has ended");
    }
    List<String> command = java(main);
    for (int i = 0; i < arguments.size(); i += 1 + OWN_OPTIONS.getOrDefault(arguments.get(i), 0)) {
      if (!OWN_OPTIONS.containsKey(arguments.get(i).replaceFirst("=.*", ""))) {
        command.add(arguments.get(i));
      }
    }
    command.addAll(List.of("--cluster", file.toString(), "--node", Integer.toString(node)));
    command.addAll(List.of("--data", folderOf(node).toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    running.add(process);
    return process;
  }

  private void stop() {
    synchronized (this) {
      ended.complete(0);
    }
    List<Process> all = List.copyOf(running);
    all.forEach(Process::destroy);
    all.forEach(
        process ->
            process
                .onExit()
                .completeOnTimeout(process, 10, TimeUnit.SECONDS)
                .join()
                .destroyForcibly());
  }

  private void say(String line) {
    synchronized (out) {
      out.line(line);
      out.flush();
    }
  }
}
