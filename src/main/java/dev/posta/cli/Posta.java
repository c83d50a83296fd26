package dev.posta.cli;

import dev.posta.Variables;
import dev.posta.cli.settings.Launch;
import dev.posta.pipeline.Failures;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.problem.Suggestion;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the command, and turns whatever goes wrong into one line and exit 2. */
@Command(
    name = "posta",
    description = "Moves HL7v2 and CSV health registries into FHIR R4.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    sortSynopsis = false,
    usageHelpWidth = 100,
    subcommands = CommandLine.HelpCommand.class,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:all records were accepted",
      "1:some records were rejected",
      "2:could not run, or a file was refused whole"
    })
public final class Posta {
  static final int COULD_NOT_RUN = 2;

  @Option(
      names = Launch.CONFIG,
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "The site's settings (default: POSTA_CONFIG, or ./posta.yaml if it exists).")
  @Nullable Path config;

  private Posta() {}

  public static void main(String[] args) {
    // Not at the jar's root, where it would configure any application that has Posta as a library.
    System.getProperties().putIfAbsent("logback.configurationFile", "dev/posta/logback.xml");
    var terminal =
        Terminal.of(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            System.err,
            Integer.getInteger("posta.columns", 0));
    // A library that prints would spoil the data on stdout.
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> fail(terminal, failure));
    System.exit(run(terminal, System.getenv(), args));
  }

  static int run(Terminal terminal, Map<String, String> environment, String... args) {
    try {
      CommandLine posta = commands(terminal, args.length == 0 ? "" : args[0]);
      if (args.length == 0) {
        posta.usage(terminal.err());
        return COULD_NOT_RUN;
      }
      var help = new StringWriter();
      posta.setOut(new PrintWriter(help));
      int status = execute(posta, new Launch(posta, environment, args), terminal);
      help.toString().lines().forEach(terminal::print);
      return status;
    } catch (RuntimeException | Error e) {
      return fail(terminal, e);
    }
  }

  private static int execute(CommandLine posta, Launch launch, Terminal terminal) {
    posta
        .setParameterExceptionHandler(
            (e, args) ->
                fail(terminal, launch.blame(e).map(Refusal::new).orElseGet(() -> misuse(e))))
        .setExecutionExceptionHandler((e, command, parsed) -> fail(terminal, e, launch::explain))
        .setExecutionStrategy(
            parsed -> {
              try {
                launch.prepare();
              } catch (RuntimeException e) {
                return fail(terminal, e, launch::explain);
              }
              return new CommandLine.RunLast().execute(parsed);
            });
    return Variables.during(launch.variables(), () -> posta.execute(launch.arguments()));
  }

  private static CommandLine commands(Terminal terminal, String first) {
    Map<String, Supplier<Object>> all = new LinkedHashMap<>();
    all.put("demo", () -> new DemoCommand(terminal));
    all.put("init", () -> new InitCommand(terminal));
    all.put("convert", () -> new ConvertCommand(terminal));
    all.put("import", () -> new ImportCommand(terminal));
    all.put("status", () -> new StatusCommand(terminal));
    all.put("replay", () -> new ReplayCommand(terminal));
    all.put("validate", () -> new ValidateCommand(terminal));
    all.put("serve", () -> new ServeCommand());
    all.put("backup", () -> new BackupCommand(terminal));
    all.put("restore", () -> new RestoreCommand(terminal));
    all.put("user", () -> new UserCommand(terminal));
    all.put("token", () -> new TokenCommand(terminal));
    all.put("sandbox", () -> new SandboxCommand(terminal));
    all.put("draft", () -> new DraftCommand(terminal));
    all.put("check", () -> new CheckCommand(terminal));
    all.put("explain", () -> new ExplainCommand(terminal));
    all.put("test", () -> new TestCommand(terminal));
    all.put("diff", () -> new DiffCommand(terminal));
    all.put("completion", () -> new CompletionCommand(terminal));
    if (all.containsKey(first) && !first.equals("completion")) {
      // Describing a command to picocli takes time, and only help and completion need them all.
      all.keySet().retainAll(Set.of(first));
    }
    var posta = new CommandLine(new Posta());
    all.values().forEach(command -> posta.addSubcommand(command.get()));
    return posta
        .setErr(terminal.err())
        // A data file's name may start with @, and its rows must not be echoed as arguments.
        .setExpandAtFiles(false);
  }

  private static Refusal misuse(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    String advice = "";
    String message = e.getMessage();
    if (e instanceof UnmatchedArgumentException unknown && !unknown.getUnmatched().isEmpty()) {
      String word = unknown.getUnmatched().get(0);
      if (word.startsWith("-")) {
        advice = Suggestion.didYouMean(word, command.optionsMap().keySet());
      } else if (command.parent() == null) {
        message = "there is no command '" + word + "'";
        advice = Suggestion.didYouMean(word, command.subcommands().keySet());
      }
    }
    return new Refusal(
        "usage",
        message + (advice.isEmpty() ? "; see " + command.qualifiedName() + " --help" : advice));
  }

  private static int fail(Terminal terminal, Throwable failure) {
    return fail(terminal, failure, problem -> problem);
  }

  private static int fail(Terminal terminal, Throwable failure, UnaryOperator<Problem> explain) {
    Throwable cause =
        failure instanceof CommandLine.ExecutionException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    for (Problem problem : Failures.problems(cause)) {
      terminal.err().println(explain.apply(problem));
    }
    if (System.getenv("POSTA_DEBUG") != null) {
      terminal.err().println(Failures.frames(cause));
    }
    return COULD_NOT_RUN;
  }
}
