package dev.posta.authoring.workbench;

import dev.posta.Installation;
import dev.posta.mapping.file.Edit;
import dev.posta.problem.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Looks up the lines that positions name, in an edit and in the files that it builds on. */
final class RulePlaces {
  private final Edit edit;
  private final Map<Path, List<String>> lines = new ConcurrentHashMap<>();

  RulePlaces(Edit edit) {
    this.edit = edit;
    lines.put(edit.file(), edit.text().lines().toList());
  }

  Preview.@Nullable RulePlace of(@Nullable Position at) {
    if (at == null) {
      return null;
    }
    // A shipped file goes by a relative name, and the site's by their absolute paths.
    Path file = Installation.folder("mappings").resolve(at.file());
    boolean own = Path.of(at.file()).startsWith(edit.folder());
    List<String> text = at.line() > 0 ? lines.computeIfAbsent(file, RulePlaces::read) : List.of();
    return new Preview.RulePlace(
        own ? edit.folder().relativize(file).toString() : at.file(),
        at.line(),
        at.column(),
        file.equals(edit.file()),
        at.line() > 0 && at.line() <= text.size() ? text.get((int) at.line() - 1).strip() : "");
  }

  private static List<String> read(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException notText) {
      return List.of();
    }
  }
}
