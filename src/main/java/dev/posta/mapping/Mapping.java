package dev.posta.mapping;

import dev.posta.guide.Guide;
import dev.posta.mapping.expression.Evaluation;
import dev.posta.mapping.expression.ExpressionCompiler;
import dev.posta.mapping.expression.FileContext;
import dev.posta.mapping.expression.Functions;
import dev.posta.mapping.file.CodeTables;
import dev.posta.mapping.file.Edit;
import dev.posta.mapping.file.Fault;
import dev.posta.mapping.file.MappingDocument;
import dev.posta.mapping.file.MappingFiles;
import dev.posta.mapping.file.NamedTable;
import dev.posta.mapping.file.Yaml;
import dev.posta.mapping.result.MappedRecord;
import dev.posta.mapping.result.RecordTrace;
import dev.posta.mapping.rule.Program;
import dev.posta.mapping.rule.RuleTrace;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.source.ReadSettings;
import dev.posta.source.RecordReader;
import dev.posta.source.SourceFile;
import dev.posta.source.SourceRecord;
import dev.posta.source.hl7v2.Hl7Message;
import dev.posta.source.hl7v2.Hl7Reader;
import dev.posta.source.table.Column;
import dev.posta.source.table.TableLayout;
import dev.posta.source.table.TableReader;
import dev.posta.source.table.TableRecord;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A mapping, compiled against its guide. One instance serves all files and threads. */
public final class Mapping {

  /**
   * What a user changes from outside.
   *
   * @param guide a shipped guide's name or a folder, in place of the mapping's own
   * @param packages official FHIR packages
   * @param edit unsaved text that stands in for one of the site's files
   */
  public record Options(
      @Nullable String guide,
      List<Path> packages,
      Map<String, String> settings,
      @Nullable Edit edit) {
    public static final Options NONE = new Options(null, List.of(), Map.of());

    public Options(@Nullable String guide, List<Path> packages, Map<String, String> settings) {
      this(guide, packages, settings, null);
    }

    public Options with(Edit unsaved) {
      return new Options(guide, packages, settings, unsaved);
    }

    public Options withSettings(Map<String, String> all) {
      return new Options(guide, packages, all, edit);
    }
  }

  private final String name;
  private final String reference;
  private final Options options;
  private final Guide guide;
  private final Map<String, String> settings;
  private final ReadSettings readSettings;
  private final @Nullable TableLayout layout;
  private final MessageTypes types;
  private final CodeTables tables;
  private final ExpressionCompiler expressions;
  private final Program program;
  private final String version;
  private final RecordTimes times;
  private final boolean acceptsDifferentPerson;
  private final @Nullable Mapping forMessages;

  private Mapping(MappingDocument document, Guide guide, Options options) {
    this.guide = guide;
    Yaml.Entries yaml = document.under(guide);
    name = document.name();
    reference = document.reference();
    this.options = options;
    layout = layout(yaml);
    types = MessageTypes.of(yaml);
    forMessages =
        document.forMessages(yaml).map(other -> new Mapping(other, guide, options)).orElse(null);
    Functions functions = new Functions();
    Settings all = new Settings(yaml, functions, options.settings());
    settings = all.texts();
    functions.check(settings);
    readSettings = ReadSettings.of(settings);
    times = new RecordTimes(settings, Clock.systemUTC());
    acceptsDifferentPerson = all.acceptsDifferentPerson();
    List<String> columns =
        layout == null ? List.of() : layout.columns().stream().map(Column::name).toList();
    tables = new CodeTables(document, yaml);
    expressions = new ExpressionCompiler(columns, all.withPositions(), functions, tables);
    program =
        new Program(
            yaml, guide, expressions, settings.getOrDefault(Settings.DATA_ABSENT_REASON, ""));
    String content =
        String.join("\0", document.files().texts())
            + all.versioned()
            + guide.fingerprint()
            + (forMessages == null ? "" : forMessages.version);
    version = UUID.nameUUIDFromBytes(content.getBytes(StandardCharsets.UTF_8)).toString();
  }

  /**
   * Loads a shipped mapping by its name, or any by its path.
   *
   * @throws Refusal with every fault of the mapping, each with its file, line and column
   */
  public static Mapping load(String nameOrFile, Options options) {
    MappingDocument document = new MappingDocument(nameOrFile, options.edit());
    document.root().require("format");
    return new Mapping(document, guide(document, options), options);
  }

  public static List<String> shipped() {
    return MappingFiles.shipped();
  }

  public String name() {
    return name;
  }

  /** What {@link #load} takes for this mapping, from any working folder. */
  public String reference() {
    return reference;
  }

  /** Whether both go by one name with the same options, whichever files are behind them. */
  public boolean isVersionOf(Mapping other) {
    return name.equals(other.name) && options.equals(other.options);
  }

  /** As they were given. */
  public Options options() {
    return options;
  }

  public Guide guide() {
    return guide;
  }

  public Map<String, String> settings() {
    // A mapping for messages has all of this one's settings, and its own.
    return forMessages == null ? settings : forMessages.settings;
  }

  /** Whether its source is HL7v2, and not a table. */
  public boolean readsMessages() {
    return layout == null;
  }

  /** Whether it can be given HL7v2: as its source, or for the mapping under {@code messages}. */
  public boolean takesMessages() {
    return readsMessages() || forMessages != null;
  }

  /** The types of the resources that it writes, without those that it only refers to. */
  public Set<String> writtenTypes() {
    Set<String> written = new HashSet<>(program.writtenTypes());
    if (forMessages != null) {
      written.addAll(forMessages.writtenTypes());
    }
    return Set.copyOf(written);
  }

  /** The lines of all rules that can give a value; {@link RecordTrace#reached} is among them. */
  public Set<Position> ruleLines() {
    return program.ruleLines();
  }

  /** The code tables that its rules look in. */
  public List<NamedTable> tables() {
    return forMessages == null
        ? tables.used()
        : Stream.concat(tables.used().stream(), forMessages.tables().stream()).toList();
  }

  public ReadSettings readSettings() {
    return readSettings;
  }

  /** Why {@code accepts} leaves the message out, if it does. */
  public Optional<Problem> objection(Hl7Message message) {
    return forMessages == null ? types.objection(message) : forMessages.objection(message);
  }

  /** Changes whenever its files, tables or guide do, or a setting that shapes its output. */
  public String version() {
    return version;
  }

  /**
   * Starts on a file. A table is first read through once, if a function must see a whole column.
   *
   * @throws Refusal if the file cannot be read, or a column contradicts itself
   */
  public MappingRun open(SourceFile file) {
    if (forMessages != null && Hl7Reader.recognizes(file)) {
      return forMessages.open(file);
    }
    if (layout == null) {
      FileContext context = new FileContext(settings, Map.of(), Map.of(), Clock.systemUTC());
      return new MappingRun(
          this, Hl7Reader.open(file, readSettings), context, List.of(), Map.of(), times.of(file));
    }
    TableReader reader = TableReader.open(file, layout, readSettings);
    try {
      ColumnSurveys surveys = new ColumnSurveys(file, reader, layout, settings, expressions);
      return new MappingRun(
          this, reader, surveys.run(), surveys.warnings(), surveys.unusual(), times.of(file));
    } catch (RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  UnreadFields unreadFields(RecordReader reader) {
    return new UnreadFields(reader, expressions.named());
  }

  RecordTrace trace(SourceRecord source, FileContext file, Instant fileTime) {
    RuleTrace trace = program.newTrace(file);
    return trace.result(map(source, file, fileTime, trace));
  }

  MappedRecord map(
      SourceRecord source, FileContext file, Instant fileTime, @Nullable RuleTrace trace) {
    MappedRecord made = apply(source, file, trace);
    MappedRecord record =
        new MappedRecord(
            source,
            made.resources(),
            made.problems(),
            made.skipped(),
            null,
            acceptsDifferentPerson);
    return source instanceof Hl7Message message
        ? times.stamp(record, message)
        : record.asOf(fileTime);
  }

  private MappedRecord apply(SourceRecord record, FileContext file, @Nullable RuleTrace trace) {
    if (Problem.anyError(record.problems())) {
      return new MappedRecord(record, List.of(), record.problems(), null);
    }
    if (record instanceof Hl7Message message) {
      return types
          .objection(message)
          .map(objection -> notAccepted(message, objection))
          .orElseGet(
              () ->
                  program.map(
                      record,
                      new Evaluation(
                          file, message.segments(), List.of(), expressions.slots(), trace)));
    }
    return program.map(
        record,
        new Evaluation(file, List.of(), ((TableRecord) record).rows(), expressions.slots(), trace));
  }

  private static MappedRecord notAccepted(Hl7Message message, Problem objection) {
    return new MappedRecord(
        message,
        List.of(),
        Stream.concat(message.problems().stream(), Stream.of(objection)).toList(),
        objection.isError() ? null : "its type is not under accepts (" + objection.rule() + ")");
  }

  private static @Nullable TableLayout layout(Yaml.Entries yaml) {
    boolean hl7 = yaml.require("source").oneOf("hl7v2", "table", "csv").equals("hl7v2");
    for (String key : hl7 ? List.of("columns", "one-of", "group-by") : List.of("accepts")) {
      if (yaml.get(key).isPresent()) {
        throw Fault.invalid(yaml.require(key).at(), key + " does not go with this source");
      }
    }
    return hl7 ? null : Columns.layout(yaml);
  }

  static Guide guide(MappingDocument document, Options options) {
    if (options.guide() != null) {
      return Guide.load(options.guide(), options.packages());
    }
    Yaml name = document.root().require("guide");
    if (Guide.shipped().contains(name.text())) {
      return Guide.load(name.text(), options.packages());
    }
    return document
        .files()
        .folderBeside(name)
        .map(folder -> Guide.load(folder.toString(), options.packages()))
        .orElseThrow(() -> Fault.unknown(name.at(), "guide", name.text(), Guide.shipped()));
  }
}
