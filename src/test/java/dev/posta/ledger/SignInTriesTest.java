package dev.posta.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignInTriesTest {
  @Test
  void eachNameAndEachAddressHasItsShareUntilTheWindowHasPassed(@TempDir Path data) {
    Instant now = Instant.now();
    try (Ledger ledger = Ledger.open(data)) {
      var tries = new SignInTries(ledger);

      assertThat(IntStream.range(0, 20).parallel().filter(n -> tries.take("ana", "at" + n, now)))
          .hasSize(5);
      assertThat(IntStream.range(0, 60).filter(n -> tries.take("name" + n, "one", now)))
          .hasSize(50);
      assertThat(tries.take("ana", "other", now.plusSeconds(899))).isFalse();
      assertThat(tries.take("ana", "one", now.plusSeconds(900))).isTrue();
    }
  }
}
