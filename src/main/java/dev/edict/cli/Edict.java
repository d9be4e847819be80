package dev.edict.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edict.drl.CompiledRules;
import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Printable;
import dev.edict.input.Problem;
import dev.edict.input.Scalars;
import dev.edict.policy.NoRulesException;
import dev.edict.tools.report.OutputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The program. Results go to standard output, and diagnostics to standard error. */
@Command(
    name = "edict",
    description = "A futures matching engine whose rulebook is data.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Edict.Version.class,
    footer = {
      "",
      "Exit status: 0 done; 1 a check or a scenario failed; 2 bad usage or unreadable input."
    })
public final class Edict {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  /** In the order that help lists them. */
  static final List<Class<?>> COMMANDS =
      List.of(
          ReplayCommand.class,
          RulesCommand.class,
          TimelineCommand.class,
          DiffCommand.class,
          ImpactCommand.class,
          FindingsCommand.class,
          RegisterCommand.class,
          CheckCommand.class,
          TestCommand.class,
          NewCommand.class,
          LockCommand.class,
          SchemaCommand.class,
          ReferenceCommand.class,
          ImportCommand.class,
          ServeCommand.class,
          OpsCommand.class,
          CompletionCommand.class);

  /** The commands for which Drools is started while their options and packs are being read. */
  private static final List<String> ASKING_DROOLS =
      List.of("replay", "rules", "diff", "impact", "findings", "register", "check", "test");

  final InputStream in;
  final OutputStream out;
  final PrintWriter err;

  private Edict(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.out = out;
    this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
  }

  public static void main(String[] args) {
    if (args.length > 0 && ASKING_DROOLS.contains(args[0])) {
      Thread early = new Thread(CompiledRules::startDrools, "start-drools");
      early.setDaemon(true);
      early.start();
    }
    try {
      System.exit(run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err));
    } catch (OutOfMemoryError e) {
      System.err.println(
          "this input needs more than the heap's "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; give it more, as in EDICT_JAVA_OPTS=-Xmx4g");
      System.exit(BAD_INPUT);
    }
  }

  /** Runs one command, and returns its exit status. */
  public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    Edict edict = new Edict(in, out, err);

    // Describing a command to picocli takes time, so only the one that is asked for is added.
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type ->
                    args.length > 0
                        && requireNonNull(type.getAnnotation(Command.class)).name().equals(args[0]))
            .toList();
    return edict
        .withCommands(named.isEmpty() ? COMMANDS : named)
        .setOut(new PrintWriter(out, true, StandardCharsets.UTF_8))
        .setErr(edict.err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(LocalDate.class, Edict::date)
        .setParameterExceptionHandler(edict::badUsage)
        .setExecutionExceptionHandler((failure, command, parsed) -> edict.stopped(failure))
        .execute(args);
  }

  CommandLine withCommands(List<Class<?>> commands) {
    CommandLine line = new CommandLine(this);
    commands.forEach(line::addSubcommand);
    return line;
  }

  private static LocalDate date(String text) {
    try {
      return Scalars.date(text);
    } catch (BadValue e) {
      throw new CommandLine.TypeConversionException(e.getMessage() + " (write YYYY-MM-DD)");
    }
  }

  private int badUsage(CommandLine.ParameterException failure, String[] args) {
    CommandLine command = failure.getCommandLine();
    if (args.length == 0) {
      command.usage(err);
    } else {
      err.println(Printable.of(String.valueOf(failure.getMessage())));
      CommandLine.UnmatchedArgumentException.printSuggestions(failure, err);
      err.println("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
    }
    return BAD_INPUT;
  }

  private int stopped(Exception failure) throws Exception {
    if (failure instanceof OutputException output) {
      if (output.isClosedPipe()) {
        return DONE;
      }
      err.println("cannot write the results: " + output.getMessage());
    } else if (failure instanceof InputException || failure instanceof NoRulesException) {
      err.println(failure.getMessage());
    } else {
      throw failure;
    }
    return BAD_INPUT;
  }

  void warn(Problem problem) {
    err.print(problem.render());
    err.flush();
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "edict "
            + requireNonNullElse(
                Edict.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
