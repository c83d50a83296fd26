package dev.posta.authoring.draft;

import dev.posta.guide.Guide;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.file.MappingDocument;
import dev.posta.mapping.file.Yaml;
import dev.posta.problem.Position;
import dev.posta.problem.Refusal;
import dev.posta.source.ReadSettings;
import dev.posta.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Drafts mappings for one guide. */
public final class Drafter {
  /** How many records from the top of a file are looked at. */
  static final int SAMPLE = 1000;

  private final String guide;
  private final Map<String, String> settings;
  private final List<MappingDocument> shipped;

  /**
   * Prepares to draft for a shipped guide or a guide's folder.
   *
   * @param base the shipped mapping to extend, or null for the one that fits best
   * @param settings as {@code --set} gives them; they are written into the draft
   */
  public Drafter(String guide, @Nullable String base, Map<String, String> settings) {
    if (Guide.shipped().contains(guide)) {
      this.guide = guide;
    } else if (Files.isDirectory(Path.of(guide))) {
      this.guide = Path.of(guide).toAbsolutePath().toString();
    } else {
      throw new Refusal(
          "guide-unknown",
          guide
              + " is neither a folder nor a shipped guide; those are "
              + String.join(", ", Guide.shipped()));
    }
    this.settings = new TreeMap<>(settings);
    this.shipped =
        Mapping.shipped().stream()
            .filter(name -> base == null || name.equals(base))
            .map(MappingDocument::new)
            .filter(mapping -> says(mapping, "guide", guide))
            .toList();
    if (base != null && shipped.isEmpty()) {
      throw new Refusal(
          "mapping-unknown",
          base
              + " is not a shipped mapping of "
              + guide
              + "; leave out --extends to have one chosen");
    }
  }

  /**
   * Drafts a mapping for the file, and tries it on the file's first records.
   *
   * @throws Refusal if the file is neither a table nor HL7v2
   */
  public Draft draft(SourceFile file) {
    Map<String, String> reading = new TreeMap<>(settings);
    reading.putIfAbsent(
        "language", guide.startsWith("mn-") ? "mn" : guide.startsWith("cl-") ? "es" : "");
    ReadSettings read = ReadSettings.of(reading);
    DraftText text;
    boolean runnable = true;
    if (holdsMessages(file)) {
      MappingDocument base =
          shipped.stream()
              .filter(mapping -> says(mapping, "source", "hl7v2"))
              .findFirst()
              .orElseThrow(
                  () ->
                      new Refusal(
                          Position.of(file.name()),
                          "draft-no-base",
                          "a draft for HL7v2 extends cl/adt, mn/adt or r4/v2; give the guide of one"
                              + " of them"));
      text = new DraftText(base.name(), guide);
      new MessageDraft(file, read, base, text).write();
    } else {
      List<Base> bases =
          shipped.stream()
              .filter(mapping -> !says(mapping, "source", "hl7v2"))
              .map(Base::of)
              .toList();
      var table = new TableDraft(file, read, bases.isEmpty() ? List.of(Base.STANDALONE) : bases);
      text = table.write(guide);
      runnable = table.hasHeader();
    }
    settings.forEach(
        (name, value) -> {
          text.settings.removeIf(line -> line.startsWith(name + ": "));
          // The draft names its columns, so it needs the header row that it asks for.
          if (!name.equals("header")) {
            text.set(name, value);
          }
        });
    if (runnable) {
      Trial.run(text, file);
    }
    return text.finish();
  }

  private static boolean says(MappingDocument mapping, String key, String value) {
    return mapping.root().get(key).map(Yaml::text).filter(value::equals).isPresent();
  }

  private static boolean holdsMessages(SourceFile file) {
    if (file.isWorkbook()) {
      return false;
    }
    try (InputStream in = file.open()) {
      String top = new String(in.readNBytes(8192), StandardCharsets.ISO_8859_1).replace("\0", "");
      return Pattern.compile("(MSH|FHS|BHS)\\p{Punct}{4}").matcher(top).find();
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }
}
