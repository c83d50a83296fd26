package dev.posta.console.rejects;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.ledger.MappingChoice;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.MappingRun;
import dev.posta.problem.Refusal;
import dev.posta.routing.ServedMappings;
import dev.posta.source.ReadSettings;
import dev.posta.source.SourceFile;
import dev.posta.source.SourceRecord;
import dev.posta.source.hl7v2.Hl7Message;
import dev.posta.source.table.RowText;
import dev.posta.source.table.TableReader;
import dev.posta.source.table.TableRecord;
import dev.posta.source.text.Decoding;
import dev.posta.source.text.EncodingEvidence;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads stored records with the readers of their own mappings, so a person sees what Posta saw. */
@Component
public final class Transcripts {
  private final ServedMappings served;

  Transcripts(ServedMappings served) {
    this.served = served;
  }

  /** The mapping as it is today, unless it no longer loads. */
  public Optional<Mapping> mapping(MappingChoice choice) {
    try {
      return served.named().values().stream()
          .filter(mapping -> MappingChoice.of(mapping).equals(choice))
          .findFirst()
          .or(() -> Optional.of(choice.load()));
    } catch (Refusal faulty) {
      return Optional.empty();
    }
  }

  /** Bytes that cannot be read as one record, such as a row without its header, are plain text. */
  public static Transcript read(byte[] bytes, @Nullable Mapping mapping) {
    if (mapping == null) {
      return plain(bytes, UTF_8);
    }
    return asOneRecord(bytes, mapping)
        .orElseGet(() -> plain(bytes, likeliest(bytes, mapping.readSettings())));
  }

  /** Nothing, unless the bytes are a file of exactly one record, good or bad. */
  public static Optional<Transcript> asOneRecord(byte[] bytes, Mapping mapping) {
    try (SourceFile file = SourceFile.of("record", bytes);
        MappingRun run = mapping.open(file)) {
      SourceRecord record = run.reader().next();
      if (record == null || run.reader().next() != null) {
        return Optional.empty();
      } else if (record instanceof Hl7Message message) {
        return Optional.of(plain(bytes, message.charset()));
      }
      RowText table = ((TableReader) run.reader()).text((TableRecord) record);
      return Optional.of(new Transcript(table.lines(), table));
    } catch (Refusal unreadable) {
      return Optional.empty();
    }
  }

  private static Charset likeliest(byte[] bytes, ReadSettings settings) {
    var evidence = new EncodingEvidence(settings.language());
    evidence.add(bytes);
    return Decoding.choose(evidence, settings, null, doubt -> {}).charset();
  }

  private static Transcript plain(byte[] bytes, Charset charset) {
    return new Transcript(Decoding.named(charset, ISO_8859_1).show(bytes), null);
  }
}
