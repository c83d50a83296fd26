package dev.posta.routing;

import dev.posta.authoring.check.MappingCheck;
import dev.posta.authoring.test.MappingTests;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.file.AddedCodes;
import dev.posta.mapping.file.MappingFiles;
import dev.posta.pipeline.Failures;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes up an edited mapping if it passes its check and its tests, and else says why not. */
public final class MappingReloader implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(MappingReloader.class);
  private static final int SECONDS_BETWEEN_LOOKS = 2;

  private final ServedMappings mappings;
  private final Consumer<Mapping> onReloaded;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          BasicThreadFactory.builder().namingPattern("posta-reload").daemon(true).build());
  private String judged = "";
  private String seen = "";

  MappingReloader(ServedMappings mappings, Consumer<Mapping> onReloaded) {
    this.mappings = mappings;
    this.onReloaded = onReloaded;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
  synchronized void start() {
    judged = filesState();
    thread.scheduleWithFixedDelay(this::look, 0, SECONDS_BETWEEN_LOOKS, TimeUnit.SECONDS);
  }

  /** Acts once the files are the same in two looks, so that an edit of several is taken whole. */
  synchronized void look() {
    String now = filesState();
    if (now.equals(seen) && !now.equals(judged)) {
      reloadNow();
    }
    seen = now;
  }

  /**
   * Takes up what is on disk without waiting for the next look.
   *
   * @return for each mapping that keeps its last good version, by name, the reasons
   */
  public synchronized Map<String, List<String>> reloadNow() {
    judged = filesState();
    Map<String, List<String>> refused = new TreeMap<>();
    mappings.replaceEach((nameOrFile, old) -> reloaded(nameOrFile, old, refused));
    return refused;
  }

  private Mapping reloaded(String nameOrFile, Mapping old, Map<String, List<String>> refused) {
    List<String> reasons;
    try {
      Mapping edited = Mapping.load(nameOrFile, old.options());
      if (edited.version().equals(old.version())) {
        return old;
      }
      reasons = objections(nameOrFile, old.options());
      if (reasons.isEmpty()) {
        onReloaded.accept(edited);
        LOG.info("{} is reloaded, as version {}", edited.name(), edited.version());
        return edited;
      }
    } catch (RuntimeException e) {
      reasons = Failures.problems(e).stream().map(Problem::toString).toList();
    }
    reasons.forEach(reason -> LOG.warn("{} keeps its last good version: {}", old.name(), reason));
    refused.put(old.name(), reasons);
    return old;
  }

  private static List<String> objections(String nameOrFile, Mapping.Options options) {
    List<String> faults =
        new MappingCheck()
            .of(nameOrFile, options).stream()
                .filter(Problem::isError)
                .map(Problem::toString)
                .toList();
    return faults.isEmpty()
        ? new MappingTests()
            .run(nameOrFile).failedNames().stream()
                .map(name -> "its test " + name + " fails; see posta test")
                .toList()
        : faults;
  }

  /** The size and date of everything in the folders of mappings, their tables and their tests. */
  private String filesState() {
    try {
      Set<Path> folders = new TreeSet<>();
      for (Mapping mapping : mappings.all()) {
        Path file = MappingFiles.fileOf(mapping.reference()).orElse(Path.of(mapping.reference()));
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.ya?ml$", "");
        Stream.of(".", "tables", "tests/" + name).map(file::resolveSibling).forEach(folders::add);
        mapping.tables().stream()
            .flatMap(table -> table.added().flatMap(AddedCodes::file).stream())
            .forEach(added -> folders.add(added.resolveSibling(".")));
      }
      return folders.stream()
          .map(folder -> folder.toFile().listFiles())
          .filter(Objects::nonNull)
          .flatMap(Stream::of)
          .filter(File::isFile)
          .map(file -> file + " " + file.length() + " " + file.lastModified())
          .sorted()
          .collect(Collectors.joining("\n"));
    } catch (Refusal folderGone) {
      return "";
    }
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
