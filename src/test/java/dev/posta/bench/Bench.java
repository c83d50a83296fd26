package dev.posta.bench;

import dev.posta.bench.console.PageTimes;
import dev.posta.bench.speed.LedgerCosts;
import dev.posta.bench.speed.Speed;
import dev.posta.pipeline.PrivateFiles;
import dev.posta.validation.differential.Differential;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Runs the benchmarks that its arguments name. {@code bench/run} starts it. */
public final class Bench {
  /** Prints its figures. It gets an empty folder on the disk to be measured. */
  @FunctionalInterface
  private interface Benchmark {
    void run(Path folder) throws Exception;
  }

  private static final Map<String, Benchmark> ALL = all();

  private Bench() {}

  private static Map<String, Benchmark> all() {
    Map<String, Benchmark> all = new TreeMap<>();
    all.put("intake", AckRate::run);
    all.put("console", PageTimes::run);
    all.put("ledger", LedgerCosts::run);
    all.put("soak", KillSoak::run);
    all.put("differential", folder -> Differential.run());
    all.put("speed", folder -> Speed.run(Speed.MEASURES, folder));
    Speed.MEASURES.forEach(name -> all.put(name, folder -> Speed.run(List.of(name), folder)));
    return all;
  }

  public static void main(String[] names) throws Exception {
    if (names.length == 0 || !ALL.keySet().containsAll(List.of(names))) {
      System.err.println("usage: bench/run NAME...; the names are " + ALL.keySet());
      System.exit(2);
    }
    System.setProperty("bench.fsync", "on");
    for (String name : names) {
      Path folder =
          Files.createTempDirectory(Path.of(System.getProperty("bench.folder", "target")), name);
      try {
        ALL.get(name).run(folder);
      } finally {
        PrivateFiles.deleteTree(folder);
      }
    }
    System.exit(0);
  }
}
