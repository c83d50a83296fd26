package dev.posta.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.delivery.FaultProxy;
import dev.posta.delivery.FaultProxy.Fault;
import dev.posta.delivery.FaultProxy.Request;
import dev.posta.delivery.FhirServer;
import dev.posta.ledger.Ledger;
import dev.posta.mapping.Mapping;
import dev.posta.pipeline.ImportOptions;
import dev.posta.pipeline.Importer;
import dev.posta.pipeline.RejectLimit;
import dev.posta.pipeline.RunResult;
import dev.posta.problem.Problem;
import dev.posta.sandbox.TestSandbox;
import dev.posta.source.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A pause interrupts the thread of the inbox's import. */
class InterruptedImportIT {
  @TempDir Path data;

  @Test
  void theServerIsNotBlamed() throws IOException {
    Mapping mapping = Mapping.load("cl/patients", new Mapping.Options(null, List.of(), Map.of()));
    var options = new ImportOptions("inbox", "inbox", false, RejectLimit.NONE);
    try (var proxy = new FaultProxy(TestSandbox.url());
        Ledger ledger = Ledger.open(data);
        SourceFile file = SourceFile.of("p.csv", new Ward().extract(data.resolve("p.csv"), 1))) {
      proxy.inject(1, Request::writes, Fault.after(Thread.currentThread()::interrupt));

      RunResult result =
          new Importer(ledger, FhirServer.at(proxy.url()))
              .run(mapping, List.of(file), options, null, problem -> {});

      assertThat(Thread.interrupted()).isTrue();
      assertThat(result.stops()).map(Problem::code).containsExactly("interrupted");
    }
  }
}
