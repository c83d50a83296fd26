package dev.posta.pipeline;

import dev.posta.mapping.MappingRun;
import dev.posta.problem.Problem;
import dev.posta.source.Limits;
import dev.posta.source.SourceRecord;
import dev.posta.source.table.TableReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the report says about one input file. */
final class FileTally {
  final String name;
  final Totals totals = new Totals();
  final Map<String, String> detected = new LinkedHashMap<>();
  final Map<String, String> decisions = new LinkedHashMap<>();

  /** In how many records each field is filled. Skipped records are not counted. */
  final Map<String, Long> filled = new LinkedHashMap<>();

  /** Those of the fields that no rule reads. */
  final Set<String> unread = new HashSet<>();

  final List<Problem> refusals = new ArrayList<>();

  /** The name of its rejects file in the output folder. */
  @Nullable String rejects;

  FileTally(String name) {
    this.name = name;
  }

  void countFields(MappingRun run, SourceRecord record) {
    if (filled.isEmpty() && run.reader() instanceof TableReader table) {
      table.headers().forEach(header -> add(run, header, 0));
    }
    for (String field : run.filled(record)) {
      if (filled.computeIfPresent(field, (name, count) -> count + 1) == null) {
        add(run, field, 1);
      }
    }
  }

  private void add(MappingRun run, String field, long count) {
    if (filled.size() < Limits.COLUMNS) {
      filled.put(field, count);
      if (!run.reads(field)) {
        unread.add(field);
      }
    }
  }
}
