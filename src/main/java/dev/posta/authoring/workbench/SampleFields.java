package dev.posta.authoring.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.problem.Refusal;
import dev.posta.source.ReadSettings;
import dev.posta.source.RecordReader;
import dev.posta.source.SourceFile;
import dev.posta.source.SourceRecord;
import dev.posta.source.hl7v2.Hl7Message;
import dev.posta.source.hl7v2.Hl7Reader;
import dev.posta.source.hl7v2.Segment;
import dev.posta.source.table.Row;
import dev.posta.source.table.TableReader;
import dev.posta.source.table.TableRecord;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of one record, under the names that an explanation gives them. */
final class SampleFields {
  private final List<Preview.SampleField> fields = new ArrayList<>();

  SampleFields(RecordReader reader, SourceRecord record) {
    if (record instanceof Hl7Message message) {
      message.segments().forEach(this::add);
    } else if (record instanceof TableRecord rows && reader instanceof TableReader table) {
      rows.rows().forEach(row -> add(table, row));
    }
  }

  /** Empty if the sample is not HL7v2. */
  static List<Preview.SampleField> ofFirstMessage(String sample) {
    try (SourceFile file = SourceFile.of("sample", sample.getBytes(UTF_8));
        RecordReader reader = Hl7Reader.open(file, ReadSettings.of(Map.of()))) {
      SourceRecord first = reader.next();
      return first == null ? List.of() : new SampleFields(reader, first).all();
    } catch (Refusal noMessage) {
      return List.of();
    }
  }

  List<Preview.SampleField> all() {
    return List.copyOf(fields);
  }

  /**
   * The indexes of the fields in words such as {@code columns RUT and DV} or {@code PID-5.1}. The
   * words do not say which OBX or which row, so those that hold the text are taken, if any does.
   */
  List<Integer> named(@Nullable String words, String text) {
    if (words == null) {
      return List.of();
    }
    String list = ", " + words.replaceFirst("^columns? ", "") + ", ";
    String addresses = list.replaceAll("\\[\\d+]|(?<=\\d)\\.\\d+", "");
    Map<String, List<Integer>> byName = new LinkedHashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      String name = fields.get(i).name();
      if (lists(list, name) || lists(addresses, name)) {
        byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(i);
      }
    }
    return byName.values().stream().flatMap(same -> holding(text, same).stream()).toList();
  }

  private static boolean lists(String list, String name) {
    return list.replace(" and ", ", ").contains(", " + name.replace(" and ", ", ") + ", ");
  }

  private List<Integer> holding(String text, List<Integer> candidates) {
    List<Integer> equal = candidates.stream().filter(i -> valueAt(i).equals(text)).toList();
    List<Integer> around = candidates.stream().filter(i -> valueAt(i).contains(text)).toList();
    return Stream.of(equal, around).filter(some -> !some.isEmpty()).findFirst().orElse(candidates);
  }

  private String valueAt(int index) {
    return fields.get(index).value();
  }

  private void add(Segment segment) {
    for (int n = 1; n <= segment.fieldCount(); n++) {
      if (!segment.raw(n).isEmpty()) {
        fields.add(new Preview.SampleField(segment.name() + "-" + n, segment.raw(n)));
      }
    }
  }

  private void add(TableReader table, Row row) {
    for (int column = 0; column < row.cells().size(); column++) {
      String header = table.header(column);
      String cell = row.cell(column);
      if (header != null && cell != null && !cell.isEmpty()) {
        fields.add(new Preview.SampleField(header, cell));
      }
    }
  }
}
