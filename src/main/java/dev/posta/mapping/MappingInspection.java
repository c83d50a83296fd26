package dev.posta.mapping;

import dev.posta.guide.Guide;
import dev.posta.mapping.expression.ExpressionCompiler;
import dev.posta.mapping.expression.Functions;
import dev.posta.mapping.file.CodeTables;
import dev.posta.mapping.file.Faults;
import dev.posta.mapping.file.MappingDocument;
import dev.posta.mapping.file.Yaml;
import dev.posta.mapping.rule.Inspection;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a mapping as {@link Mapping#load} does, but on past each fault, and more strictly.
 */
public final class MappingInspection {
  /** The faults in the order in which they were found, and the mapping if it loads. */
  public record Result(List<Problem> problems, @Nullable Mapping mapping) {}

  private final Faults faults = new Faults();
  private final MappingDocument document;
  private final Mapping.Options options;

  private MappingInspection(MappingDocument document, Mapping.Options options) {
    this.document = document;
    this.options = options;
  }

  /**
   * Inspects a shipped mapping by its name, or any by its path.
   *
   * @throws Refusal if the mapping does not exist, or an option is wrong
   */
  public static Result of(String nameOrFile, Mapping.Options options) {
    Faults all = new Faults();
    all.attempt(() -> new MappingDocument(nameOrFile, options.edit()))
        .ifPresent(document -> new MappingInspection(document, options).run().forEach(all::add));
    try {
      // Whatever stops a mapping from loading is a finding, whether or not the inspection knows of
      // it.
      Mapping mapping = Mapping.load(nameOrFile, options);
      return new Result(all.problems(), mapping);
    } catch (Refusal refusal) {
      refusal.problems().forEach(all::add);
      return new Result(all.problems(), null);
    }
  }

  private List<Problem> run() {
    Optional<Guide> guide = faults.attempt(() -> Mapping.guide(document, options));
    Yaml.Entries yaml =
        guide.flatMap(one -> faults.attempt(() -> document.under(one))).orElse(document.root());
    faults.check(() -> yaml.require("format"));
    faults.check(() -> MessageTypes.of(yaml));
    Optional<List<String>> columns = faults.attempt(() -> columns(yaml));
    Functions functions = new Functions();
    Optional<Settings> settings =
        faults.attempt(() -> new Settings(yaml, functions, options.settings()));
    Optional<CodeTables> tables = faults.attempt(() -> new CodeTables(document, yaml));
    tables.ifPresent(
        all ->
            yaml.section("tables")
                .forEach(one -> faults.check(() -> all.get(one.key(), one.at()))));
    if (columns.isPresent() && guide.isPresent() && settings.isPresent() && tables.isPresent()) {
      var expressions =
          new ExpressionCompiler(
              columns.get(), settings.get().withPositions(), functions, tables.get());
      String absent = settings.get().texts().getOrDefault(Settings.DATA_ABSENT_REASON, "");
      try {
        new Inspection(guide.get(), faults).inspect(yaml, expressions, absent);
      } catch (Refusal refusal) {
        refusal.problems().forEach(faults::add);
      }
    }
    return faults.problems();
  }

  /** Their names are enough to go on with, whatever else is wrong with them. */
  private List<String> columns(Yaml.Entries yaml) {
    if (yaml.require("source").oneOf("hl7v2", "table", "csv").equals("hl7v2")) {
      return List.of();
    }
    List<String> names = List.copyOf(yaml.require("columns").map().byKey().keySet());
    faults.check(() -> Columns.layout(yaml));
    return names;
  }
}
