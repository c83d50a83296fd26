package dev.posta.authoring.test;

import dev.posta.mapping.file.MappingFiles;
import dev.posta.problem.Position;
import dev.posta.problem.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of one test, which share a name up to their endings. */
record CaseFiles(Path folder, String stem, List<Path> files) {
  private static final String SNAPSHOT = ".expected.json";
  private static final String ASSERTIONS = ".test.yaml";
  private static final Pattern ENDING =
      Pattern.compile("(\\.expected\\.json|\\.test\\.yaml|\\.[^.]*)$");

  /** Notes, hidden files and editors' backups. */
  private static final Pattern IGNORED = Pattern.compile("[.~].*|.*(~|\\.md)");

  static List<CaseFiles> in(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    Map<String, List<Path>> byStem = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        if (!IGNORED.matcher(nameOf(file)).matches()) {
          String stem = ENDING.matcher(nameOf(file)).replaceFirst("");
          byStem.computeIfAbsent(stem, absent -> new ArrayList<>()).add(file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return byStem.entrySet().stream()
        .map(one -> new CaseFiles(folder, one.getKey(), one.getValue()))
        .toList();
  }

  String name() {
    return nameOf(inputs().isEmpty() ? files.get(0) : inputs().get(0));
  }

  Path input() {
    List<Path> inputs = inputs();
    if (inputs.isEmpty()) {
      throw fault(
          "test-input",
          "no input has this name; add one such as " + stem + ".csv, or delete this file");
    }
    if (inputs.size() > 1) {
      throw fault(
          "test-input",
          "%s has the same name; rename one input, or use the ending %s for assertions"
              .formatted(nameOf(inputs.get(1)), ASSERTIONS));
    }
    return inputs.get(0);
  }

  Path snapshot() {
    return folder.resolve(stem + SNAPSHOT);
  }

  Path assertions() {
    return folder.resolve(stem + ASSERTIONS);
  }

  Refusal fault(String code, String message) {
    return new Refusal(Position.of(MappingFiles.label(folder.resolve(name()))), code, message);
  }

  List<Path> inputs() {
    return files.stream()
        .filter(file -> !file.equals(snapshot()) && !file.equals(assertions()))
        .toList();
  }

  private static String nameOf(Path file) {
    return file.getFileName().toString();
  }
}
