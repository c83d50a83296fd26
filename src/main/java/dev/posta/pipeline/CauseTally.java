package dev.posta.pipeline;

import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Counts problems by their code and field, and keeps the words of the first of each. */
final class CauseTally {
  /** Past these, a new field is counted under its code alone, so that the counts still add up. */
  private static final int MOST = 200;

  private record Key(String code, @Nullable String field) {}

  private record Seen(Problem first, long count) {}

  private final Map<Key, Seen> causes = new LinkedHashMap<>();

  void count(Problem problem) {
    var key = new Key(problem.code(), problem.field() == null ? problem.path() : problem.field());
    if (causes.size() >= MOST && !causes.containsKey(key)) {
      key = new Key(problem.code(), null);
    }
    causes.merge(key, new Seen(problem, 1), (old, next) -> new Seen(old.first, old.count + 1));
  }

  List<RunFindings.ProblemCount> commonestFirst() {
    return causes.entrySet().stream()
        .map(entry -> cause(entry.getKey(), entry.getValue()))
        .sorted(Comparator.comparingLong(RunFindings.ProblemCount::count).reversed())
        .toList();
  }

  private static RunFindings.ProblemCount cause(Key key, Seen seen) {
    Position rule = seen.first.rule();
    return new RunFindings.ProblemCount(
        key.code,
        key.field,
        seen.first.message(),
        rule == null ? null : rule.withoutColumn().toString(),
        Objects.toString(seen.first.source(), null),
        seen.count);
  }
}
