package dev.posta.mapping;

import dev.posta.mapping.expression.Field;
import dev.posta.source.RecordReader;
import dev.posta.source.SourceRecord;
import dev.posta.source.hl7v2.Hl7Message;
import dev.posta.source.hl7v2.Item;
import dev.posta.source.hl7v2.Segment;
import dev.posta.source.table.TableReader;
import dev.posta.source.table.TableRecord;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds what a record holds and no rule of the mapping names. */
final class UnreadFields {
  /** They are about the message, and Posta itself reads them. */
  private static final Set<String> ENVELOPE = Set.of("MSH", "EVN");

  private final RecordReader reader;
  private final Set<String> read = new HashSet<>();

  UnreadFields(RecordReader reader, List<Field> named) {
    this.reader = reader;
    for (Field field : named) {
      String name =
          reader instanceof TableReader table ? table.header(field.column()) : field.name();
      if (name != null) {
        read.add(name);
      }
    }
  }

  Set<String> in(SourceRecord record) {
    Set<String> unread = filled(record);
    unread.removeAll(read);
    return unread;
  }

  boolean isRead(String field) {
    return read.contains(field);
  }

  Set<String> filled(SourceRecord record) {
    Set<String> filled = new LinkedHashSet<>();
    if (record instanceof TableRecord row && reader instanceof TableReader table) {
      filled.addAll(table.filledHeaders(row));
    } else if (record instanceof Hl7Message message) {
      message.segments().stream()
          .filter(segment -> !ENVELOPE.contains(segment.name()))
          .forEach(segment -> collect(segment, filled));
    }
    return filled;
  }

  private static void collect(Segment segment, Set<String> filled) {
    for (int n = 1; n <= segment.fieldCount(); n++) {
      if (!segment.field(n).stream().allMatch(Item::isEmpty)) {
        filled.add(segment.name() + "-" + n);
      }
    }
  }
}
