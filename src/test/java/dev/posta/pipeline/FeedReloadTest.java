package dev.posta.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.delivery.FhirServer;
import dev.posta.ledger.Ledger;
import dev.posta.mapping.Mapping;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedReloadTest {
  @AfterEach
  void forgetTheSite() {
    System.clearProperty("posta.mappings");
  }

  @Test
  void feedTakesUpASitesFileInThePlaceOfItsShippedMapping(@TempDir Path site, @TempDir Path data)
      throws IOException {
    System.setProperty("posta.mappings", site.toString());
    // The backlog is never started, so nothing is sent.
    try (Ledger ledger = Ledger.open(data);
        var backlog = new Backlog(ledger, FhirServer.at("http://127.0.0.1/fhir"), problem -> {})) {
      Feed feed = backlog.feed("mllp", "staff", Mapping.load("cl/staff", Mapping.Options.NONE));
      Files.writeString(
          Files.createDirectory(site.resolve("cl")).resolve("staff.yaml"),
          "format: 1\nextends: cl/staff\n");
      Mapping own = Mapping.load("cl/staff", Mapping.Options.NONE);

      backlog.reload(own);
      backlog.reload(Mapping.load("cl/practitioners", Mapping.Options.NONE));

      assertThat(feed.mapping()).isSameAs(own);
    }
  }
}
