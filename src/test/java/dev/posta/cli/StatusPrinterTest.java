package dev.posta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusPrinterTest {
  @ParameterizedTest
  @CsvSource({"import, '', import", "inbox, inbox, inbox", "feed, http, feed http"})
  void routeIsNamedWhereItAddsToTheKind(String kind, String route, String shown) {
    assertThat(StatusPrinter.source(kind, route)).isEqualTo(shown);
  }
}
