package dev.posta.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import dev.posta.delivery.State;
import dev.posta.mapping.Mapping;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;

/** The content of {@code report.html}: one page in three languages, with no script or link. */
final class ReportHtml {
  private static final List<String> LANGUAGES = List.of("en", "es", "mn");
  private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)(?=(\\d{3})+$)");
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private ReportHtml() {}

  static String of(Mapping mapping, String destination, RunTally run) throws IOException {
    List<Map<String, Object>> languages = new ArrayList<>();
    for (String language : LANGUAGES) {
      languages.add(in(language, run));
    }
    boolean dry = destination.startsWith(Pipeline.DRY_RUN);
    Map<String, Object> page =
        Map.of(
            "languages", languages,
            "mapping", mapping.name(),
            "version", mapping.version(),
            "guide", mapping.guide().name(),
            "dry", dry,
            "destination", dry ? destination.substring(Pipeline.DRY_RUN.length()) : destination,
            "started", TIME.format(run.started),
            "finished", TIME.format(Instant.now()),
            "findings", RunFindings.of(run),
            "files", run.files.stream().map(ReportHtml::file).toList());
    try (Reader template = resource("report.mustache")) {
      return Mustache.compiler().zeroIsFalse(true).compile(template).execute(page);
    }
  }

  private static Map<String, Object> file(FileTally file) {
    return Map.of("name", file.name, "totals", file.totals.byLabel());
  }

  private static Map<String, Object> in(String language, RunTally run) throws IOException {
    var words = new Properties();
    try (Reader bundle =
        resource(
            language.equals("en") ? "report.properties" : "report_" + language + ".properties")) {
      words.load(bundle);
    }
    // The JDK's number formats would load its locale data, which every command would wait for.
    Mustache.Lambda number =
        (digits, out) ->
            out.write(
                THOUSANDS.matcher(digits.execute()).replaceAll(words.getProperty("thousands")));
    List<Map<String, Object>> states =
        Arrays.stream(State.values()).map(state -> state(state, run.totals, words)).toList();
    return Map.of(
        "language", language,
        "t", words,
        "n", number,
        "states", states,
        "status", "status" + run.result().exitStatus(),
        "verdict", words.getProperty("status" + run.result().exitStatus()));
  }

  private static Map<String, Object> state(State state, Totals totals, Properties words) {
    String name = Totals.label(state);
    return Map.of("name", name, "label", words.getProperty(name), "records", totals.of(state));
  }

  private static Reader resource(String name) {
    return new InputStreamReader(
        Objects.requireNonNull(ReportHtml.class.getResourceAsStream(name), name), UTF_8);
  }
}
