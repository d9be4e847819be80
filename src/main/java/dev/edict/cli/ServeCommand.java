package dev.edict.cli;

import static java.util.Objects.requireNonNullElse;

import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Printable;
import dev.edict.input.SourceFile;
import dev.edict.live.console.Console;
import dev.edict.live.demo.Demo;
import dev.edict.live.fix.gateway.FixAcceptor;
import dev.edict.live.machine.StateMachine;
import dev.edict.live.node.ClusterConfig;
import dev.edict.live.node.DataFolder;
import dev.edict.live.node.Node;
import dev.edict.live.ops.ParticipantChanges;
import dev.edict.live.server.Server;
import dev.edict.live.server.Settings;
import dev.edict.live.server.Tls;
import dev.edict.live.server.TrialCluster;
import dev.edict.live.trading.LiveVenue;
import dev.edict.participants.Participants;
import dev.edict.policy.Policy;
import dev.edict.tools.report.Lines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code edict serve}. */
@Command(
    name = "serve",
    description = "Run the venue, with FIX, HTTP and the console.",
    sortOptions = false,
    footer = {
      "",
      "The rule options, --participants and --clock are read at a venue's first start.",
      "After that its log holds them, and `edict ops` changes them."
    })
final class ServeCommand implements Callable<Integer> {
  static final String DATA = "edict-data";

  private static final List<String> FIRST_START_OPTIONS =
      List.of("--venue", "--policies", "--pack", "--set", "--participants", "--clock");

  @SuppressWarnings("NullAway.Init") // picocli sets it
  @ParentCommand
  Edict edict;

  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Spec
  CommandSpec spec;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The log, snapshots and tokens. Default: " + DATA + ".")
  Path data = Path.of(DATA);

  @Option(
      names = "--http-port",
      paramLabel = "N",
      description = "Default: " + ClusterConfig.HTTP_PORT + ". 0 takes a free port.")
  @Nullable Integer httpPort;

  @Option(
      names = "--fix-port",
      paramLabel = "N",
      description = "Default: " + ClusterConfig.FIX_PORT + ". 0 takes a free port.")
  @Nullable Integer fixPort;

  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description = "Where FIX and HTTP listen. Default: loopback.")
  String listen = ClusterConfig.LOOPBACK;

  @Option(
      names = "--clock",
      paramLabel = "TIME",
      description = "Rehearse: start the venue's clock at this time.")
  @Nullable String clock;

  @Mixin RuleOptions rules = new RuleOptions();

  @Option(
      names = "--participants",
      paramLabel = "FILE",
      description = "The first companies, traders and accounts.")
  @Nullable Path participants;

  @Option(
      names = "--demo",
      description = "Start a new venue with simulated traders and a staged draft pack.")
  boolean demo;

  @Option(
      names = "--cluster",
      paramLabel = "FILE",
      description = "Run as one node of the cluster that this file describes.")
  @Nullable Path cluster;

  @Option(
      names = "--cluster-key",
      paramLabel = "FILE",
      description = "The key that the nodes share. Default: cluster.key, beside the cluster file.")
  @Nullable Path clusterKey;

  @Option(
      names = "--node",
      paramLabel = "N",
      description = "Which of the file's nodes this is, from 1.")
  @Nullable Integer node;

  @Option(
      names = "--trial-cluster",
      description = "Start three nodes on this machine, on three ports from each given one.")
  boolean trial;

  @Option(
      names = "--snapshot-every",
      paramLabel = "DURATION",
      description = "Default: 15min, or what the cluster file says.")
  @Nullable String snapshotEvery;

  @Option(
      names = "--archive",
      paramLabel = "DIR",
      description = "Where old log goes. Default: archive, in the data folder.")
  @Nullable Path archive;

  @Option(
      names = "--http-rate",
      paramLabel = "N",
      description = "Requests a second for each user. Default: " + Settings.HTTP_RATE + ".")
  int httpRate = Settings.HTTP_RATE;

  @Option(
      names = "--fix-rate",
      paramLabel = "N",
      description = "Messages a second for each FIX session. Default: " + Settings.FIX_RATE + ".")
  int fixRate = Settings.FIX_RATE;

  @Option(
      names = "--tls-keystore",
      paramLabel = "FILE",
      description =
          "Use TLS for FIX and HTTP. A PKCS #12 file, with its password in " + Tls.PASSWORD + ".")
  @Nullable Path keystore;

  @Option(
      names = "--new-token",
      paramLabel = "USER",
      description = "Replace a lost token, and write the new one to the data folder.")
  List<String> newTokens = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Demo shown = demo ? Demo.read(Home.resolve("examples/demo")) : null;
    Settings settings = settings(shown);
    Lines out = new Lines(edict.out);
    if (trial) {
      return new TrialCluster(
              settings, Edict.class, spec.commandLine().getParseResult().originalArgs(), out)
          .run();
    }
    Server server = new Server(settings);
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    server.awaitOpen();
    announce(server, out);
    if (shown != null) {
      shown.start(
          server.node(),
          server.isFirstStart(),
          data,
          note -> {
            out.line(note);
            out.flush();
          });
    }
    edict.err.println(Printable.of(server.node().failure().join()));
    return Edict.BAD_INPUT;
  }

  private Settings settings(@Nullable Demo shown) {
    Settings settings =
        new Settings(data, () -> shown == null ? rules.files() : shown.over(rules.files()));
    settings.routes = new Console(Home.resolve("examples"))::install;
    Path listed = participants;
    if (listed != null) {
      settings.participants =
          () -> {
            SourceFile file = SourceFile.read(listed);
            Participants.read(
                file,
                Policy.read(settings.rules.get()).fields(),
                warning -> edict.err.print(warning.render()));
            return ParticipantChanges.yaml(
                file, Policy.read(settings.rules.get()).fields().holders());
          };
    }
    settings.clock = clock;
    settings.layout = layout();
    settings.keyFile =
        clusterKey == null && cluster != null ? cluster.resolveSibling("cluster.key") : clusterKey;
    settings.node =
        within("--node", requireNonNullElse(node, 1), 1, settings.layout.members().size());
    ClusterConfig.Member member = settings.layout.member(settings.node);
    settings.listen = listen;
    settings.httpPort =
        within("--http-port", requireNonNullElse(httpPort, member.httpPort()), 0, 65_535);
    settings.fixPort =
        within("--fix-port", requireNonNullElse(fixPort, member.fixPort()), 0, 65_535);
    settings.httpRate = within("--http-rate", httpRate, 1, 100_000_000);
    settings.fixRate = within("--fix-rate", fixRate, 1, 100_000_000);
    if (keystore != null) {
      settings.tls = Tls.serving(keystore, requireNonNullElse(System.getenv(Tls.PASSWORD), ""));
    }
    settings.newTokens = newTokens;
    settings.notes = note -> edict.err.println(Printable.of(note));
    return settings;
  }

  private ClusterConfig layout() {
    if ((cluster == null) != (node == null) || (trial && cluster != null)) {
      throw new CommandLine.ParameterException(
          spec.commandLine(),
          "--cluster and --node go together, and --trial-cluster takes neither");
    }
    ClusterConfig layout =
        cluster == null ? ClusterConfig.alone() : ClusterConfig.read(SourceFile.read(cluster));
    try {
      return new ClusterConfig(
          layout.members(),
          layout.failoverNs(),
          snapshotEvery == null ? layout.snapshotNs() : ClusterConfig.interval(snapshotEvery),
          archive == null ? layout.archive() : archive.toAbsolutePath());
    } catch (BadValue e) {
      throw new InputException(e.at("--snapshot-every", 0, 0, ""));
    }
  }

  private static int within(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InputException(option, value + " is not from " + least + " to " + most);
    }
    return value;
  }

  private void announce(Server server, Lines out) {
    Node running = server.node();
    LiveVenue market = running.read(StateMachine::market);
    String venue =
        running.read(
            machine ->
                market.rulebook().policy().files().venue()
                    + ", trade date "
                    + market.tradeDate()
                    + (machine.isRehearsal() ? " (a rehearsal)" : ""));
    int size = running.layout().members().size();
    Path tokens = data.resolve(DataFolder.TOKENS);
    out.line(
        "Edict is open: "
            + venue
            + (size == 1 ? "" : "; node " + running.number() + " of " + size));
    out.line("  HTTP     " + server.url());
    out.line("           In a browser, that is the console.");
    out.line(
        "  FIX      "
            + server.host()
            + ":"
            + server.fixPort()
            + ", FIX.4.2 or FIX.4.4, TargetCompID "
            + FixAcceptor.COMP_ID);
    out.line("  Data     " + data);
    if (Files.isDirectory(tokens)) {
      out.line("  Sign in  with a token from " + tokens + ": author, operator, trader-1, trader-2");
      out.line("           On FIX, SenderCompID is a trader's name and Password is its token.");
      out.line(
          "  Try      edict ops status" + (data.equals(Path.of(DATA)) ? "" : " --data " + data));
    } else {
      out.line("  Sign in  with a token from the node that first started the venue");
    }
    out.flush();
    List<String> unread =
        FIRST_START_OPTIONS.stream()
            .filter(spec.commandLine().getParseResult()::hasMatchedOption)
            .toList();
    if (!server.isFirstStart() && !unread.isEmpty() && size == 1) {
      edict.err.println(
          "The venue carries on from its log, so "
              + String.join(", ", unread)
              + " changed nothing; see `edict ops --help`.");
    }
    if (keystore == null
        && !new java.net.InetSocketAddress(listen, 0).getAddress().isLoopbackAddress()) {
      edict.err.println("Tokens and passwords cross the network unencrypted; see --tls-keystore.");
    }
  }
}
