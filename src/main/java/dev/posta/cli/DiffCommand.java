package dev.posta.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.posta.authoring.diff.MappingDiff;
import dev.posta.mapping.Mapping;
import dev.posta.problem.Refusal;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description = {
      "Say what another mapping, guide or setting does to whole files.",
      "Its examples hold patient values."
    },
    exitCodeList = {"0:no record differs", "1:a record differs", "2:could not run"},
    footer = "%nExample:%n  posta diff --mapping cl/patients --against clinic.yaml pacientes.csv")
final class DiffCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--mapping",
      required = true,
      paramLabel = "OLD",
      description = "The mapping as it is.")
  private String mapping;

  @Option(
      names = "--against",
      paramLabel = "NEW",
      description = "The mapping as it would be (default: the same).")
  private @Nullable String against;

  @Option(
      names = "--against-guide",
      paramLabel = "GUIDE",
      description = "The guide of the new side only.")
  private @Nullable String againstGuide;

  @Option(
      names = "--against-set",
      paramLabel = "NAME=VALUE",
      description = "A setting of the new side only. May be repeated.")
  private Map<String, String> againstSettings = new LinkedHashMap<>();

  @Mixin private MappingOptions options;

  @Mixin private FormatOption format;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The extracts; - is stdin.")
  private List<String> files;

  DiffCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    format.check();
    Mapping.Options both = options.get();
    if (against == null && againstGuide == null && againstSettings.isEmpty()) {
      throw new Refusal("usage", "give --against, --against-guide or --against-set");
    }
    Map<String, String> settings = new HashMap<>(both.settings());
    settings.putAll(againstSettings);
    var changed =
        new Mapping.Options(
            againstGuide == null ? both.guide() : againstGuide, both.packages(), settings);
    try (Inputs inputs = Inputs.open(files, terminal.in())) {
      MappingDiff diff =
          MappingDiff.of(
              Mapping.load(mapping, both),
              Mapping.load(against == null ? mapping : against, changed),
              inputs.files());
      if (format.isJson()) {
        terminal.print(new ObjectMapper().writeValueAsString(diff));
      } else {
        diff.states().forEach(this::print);
        diff.paths().forEach(this::print);
        long moved = diff.states().stream().mapToLong(MappingDiff.Group::records).sum();
        terminal.print(
            "Of "
                + diff.records()
                + " records, "
                + diff.changed()
                + " change in value and "
                + moved
                + " in state.");
      }
      return diff.same() ? 0 : 1;
    }
  }

  private void print(MappingDiff.Group group) {
    terminal.print(group.what() + ": " + group.records());
    for (MappingDiff.Example example : group.examples()) {
      terminal.print(
          "  "
              + example.record()
              + ": "
              + shown(example.before())
              + " -> "
              + shown(example.after()));
    }
  }

  private static String shown(@Nullable String value) {
    return value == null ? "(none)" : value.replaceAll("\\p{Cc}", " ");
  }
}
