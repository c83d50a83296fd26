package dev.posta.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

class MonitoringIT {
  /** The drills mostly wait for retries, so they run side by side. */
  @Test
  void everyFailureIsToldAndNoPatient(@TempDir Path text, @TempDir Path json) throws Exception {
    List<Callable<String>> drills =
        List.of(() -> new FailureDrill(text).run("text"), () -> new FailureDrill(json).run("json"));
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Future<String>> logs = threads.invokeAll(drills);
    threads.shutdown();

    assertThat(logs.get(0).get().lines())
        .allMatch(line -> line.matches("\\S+ (INFO|WARN|ERROR) .+"));
    assertThat(logs.get(1).get().lines().map(JsonMapper.shared()::readTree))
        .allMatch(line -> line.has("time") && line.has("level") && line.has("message"))
        .anyMatch(line -> line.path("code").asString("").equals("server-refused"));
  }
}
