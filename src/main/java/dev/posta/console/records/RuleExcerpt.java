package dev.posta.console.records;

import dev.posta.mapping.file.MappingFiles;
import dev.posta.problem.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The mapping line behind a problem.
 *
 * @param lines it and its neighbours as they are today; none for a file outside the mappings
 *     folders
 */
record RuleExcerpt(String file, long line, List<Line> lines) {
  private static final int AROUND = 2;

  /** A line of a mapping's file. */
  record Line(long number, String text) {}

  static RuleExcerpt at(Position rule) {
    return new RuleExcerpt(rule.file(), rule.line(), around(rule));
  }

  private static List<Line> around(Position rule) {
    List<Path> roots = MappingFiles.roots();
    try {
      // A shipped file is named without its folder, which is the last.
      Path file = roots.get(roots.size() - 1).resolve(rule.file()).toRealPath();
      for (Path root : roots) {
        if (Files.isDirectory(root) && file.startsWith(root.toRealPath())) {
          List<String> lines = Files.readAllLines(file);
          return LongStream.rangeClosed(
                  Math.max(1, rule.line() - AROUND), Math.min(lines.size(), rule.line() + AROUND))
              .mapToObj(number -> new Line(number, lines.get((int) number - 1)))
              .toList();
        }
      }
      return List.of();
    } catch (IOException | InvalidPathException gone) {
      return List.of();
    }
  }
}
