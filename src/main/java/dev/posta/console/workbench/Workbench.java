package dev.posta.console.workbench;

import dev.posta.authoring.site.SiteFiles;
import dev.posta.authoring.workbench.Completer;
import dev.posta.authoring.workbench.Completion;
import dev.posta.authoring.workbench.LastPreviewer;
import dev.posta.authoring.workbench.Opened;
import dev.posta.authoring.workbench.Preview;
import dev.posta.authoring.workbench.SaveResult;
import dev.posta.authoring.workbench.Saver;
import dev.posta.authoring.workbench.Shelf;
import dev.posta.console.access.Access;
import dev.posta.console.web.Rebuff;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.Vocabulary;
import dev.posta.mapping.file.Edit;
import dev.posta.problem.Refusal;
import dev.posta.routing.MappingReloader;
import dev.posta.routing.ServedMappings;
import dev.posta.routing.ServiceOptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** The authoring tools, under the settings with which this service runs its mappings. */
@Component
final class Workbench {
  /** Unsaved text and a sample. {@code line} picks the sample's record. */
  record PreviewRequest(
      @Nullable String mapping,
      @Nullable String text,
      @Nullable String sample,
      @Nullable Long line) {}

  /** A place in unsaved text, counted from 1. */
  record CompletionRequest(
      @Nullable String mapping,
      @Nullable String text,
      @Nullable String sample,
      int line,
      int column) {}

  /** {@code version} is the one that was opened. {@code update} accepts changed test results. */
  record SaveRequest(
      @Nullable String mapping,
      @Nullable String text,
      @Nullable String version,
      @Nullable Boolean update) {}

  /** {@code live} says whether the service now runs the saved text. */
  record SaveAnswer(
      boolean saved,
      boolean live,
      @Nullable String version,
      List<Preview.Finding> faults,
      List<SaveResult.TestOutcome> tests) {}

  private final LastPreviewer previewers = new LastPreviewer();
  private final Shelf shelf;
  private final Saver saver;
  private final ServedMappings mappings;
  private final MappingReloader reloader;
  private final Mapping.Options service;
  private final Access access;

  Workbench(
      SiteFiles site,
      ServedMappings mappings,
      MappingReloader reloader,
      ServiceOptions options,
      Access access) {
    this.shelf = new Shelf(site);
    this.saver = new Saver(site);
    this.mappings = mappings;
    this.reloader = reloader;
    this.service = options.mappings();
    this.access = access;
  }

  Map<String, String> names() {
    return shelf.names();
  }

  Opened open(String name, @Nullable String base) {
    Opened opened =
        base == null
            ? shelf.open(name).orElseThrow(() -> Rebuff.notFound("mapping " + name))
            : shelf.start(name, base);
    access.note("view-mapping", name);
    return opened;
  }

  Preview preview(PreviewRequest request) {
    Edit edit = edit(request.mapping(), request.text());
    return previewers
        .of(edit, optionsOf(edit.name(), edit))
        .of(sample(request.sample()), Objects.requireNonNullElse(request.line(), 1L));
  }

  Completion complete(CompletionRequest request) {
    Edit edit = edit(request.mapping(), request.text());
    return new Completer(edit, served(edit.name()).orElseGet(this::plain))
        .at(request.line(), request.column(), sample(request.sample()));
  }

  SaveAnswer save(SaveRequest request) {
    Edit edit = edit(request.mapping(), request.text());
    SaveResult result =
        saver.save(
            edit,
            required("version", request.version()),
            Boolean.TRUE.equals(request.update()),
            name -> optionsOf(name, edit));
    boolean saved = result.version() != null;
    if (saved) {
      access.note("save-mapping", edit.name());
    }
    boolean live =
        saved && !reloader.reloadNow().containsKey(edit.name()) && served(edit.name()).isPresent();
    return new SaveAnswer(saved, live, result.version(), result.faults(), result.tests());
  }

  /** A mapping with a new name gets those of the service's settings that it knows. */
  private Mapping.Options optionsOf(String name, Edit edit) {
    return served(name)
        .orElseGet(
            () -> {
              Map<String, String> known = new HashMap<>(service.settings());
              try {
                known.keySet().retainAll(new Vocabulary(name, plain().with(edit)).settings());
                return plain().withSettings(known);
              } catch (Refusal shownByCheck) {
                return plain();
              }
            });
  }

  private Optional<Mapping.Options> served(String name) {
    return Optional.ofNullable(mappings.named().get(name)).map(Mapping::options);
  }

  private Mapping.Options plain() {
    return new Mapping.Options(null, service.packages(), Map.of());
  }

  private Edit edit(@Nullable String name, @Nullable String text) {
    return shelf.edit(required("mapping", name), limited("mapping", required("text", text)));
  }

  private static String sample(@Nullable String text) {
    return limited("sample", Objects.requireNonNullElse(text, ""));
  }

  private static String required(String member, @Nullable String value) {
    if (value == null) {
      throw new Rebuff(HttpStatus.BAD_REQUEST, "bad-request", "the request lacks " + member);
    }
    return value;
  }

  private static String limited(String what, String text) {
    if (text.length() > Shelf.LONGEST_TEXT) {
      throw new Rebuff(
          HttpStatus.CONTENT_TOO_LARGE,
          "too-large",
          "the %s is over %s characters; shorten it".formatted(what, Shelf.LONGEST_TEXT));
    }
    return text;
  }
}
