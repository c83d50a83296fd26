package dev.posta.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.mapping.Mapping;
import org.junit.jupiter.api.Test;

class PostgresTest {
  @Test
  void opensByItsUrl() {
    var address = TestPostgres.newDatabase();
    assertThat(Ledger.existsIn(address)).isFalse();
    var header =
        new RunHeader("import", "", "s", new MappingChoice("m", Mapping.Options.NONE), "v");
    try (Ledger ledger = Ledger.open(address)) {
      assertThat(ledger.delivering("s", () -> new Runs(ledger).begin(header)).id()).isOne();
    }
    assertThat(Ledger.existsIn(address)).isTrue();
  }
}
