package dev.posta.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestDatabase.class)
class SignInTriesTest {
  @Parameter TestDatabase database;

  @Test
  void eachNameAndEachAddressHasItsShareUntilTheWindowHasPassed(@TempDir Path data) {
    Instant now = Instant.now();
    try (Ledger ledger = database.open(data)) {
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
