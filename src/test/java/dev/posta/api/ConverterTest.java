package dev.posta.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConverterTest {
  private static final Converter V2 =
      Converter.load("r4/v2", Options.NONE.withSetting("encoding", "windows-1252"));

  private static String message(int number, String given) {
    return "MSH|^~\\&|HIS|H|POSTA|HUB|20240310080000||ADT^A28|C%s|P|2.5.1\r".formatted(number)
        + "PID|1||F%s^^^H^MR||Núñez^%s||19920814|F\r".formatted(number, given);
  }

  @Test
  void eachRecordHasItsOwnBundleAndProblemsAcrossBatches() {
    String messages =
        IntStream.range(0, 700)
            .mapToObj(i -> message(i, i % 7 == 3 ? "A\007na" : "Ana"))
            .collect(Collectors.joining());

    Result result = V2.convert(Input.of("many.hl7", messages));

    assertThat(result).hasToString("700 read, 600 converted, 100 rejected");
    for (int i = 0; i < 700; i++) {
      RecordResult record = result.records().get(i);
      assertThat(record.position().line()).isEqualTo(2L * i + 1);
      assertThat(Problem.anyError(record.problems())).isEqualTo(i % 7 == 3);
      assertThat(record.problems()).allMatch(one -> record.position().equals(one.source()));
      if (i % 7 == 3) {
        assertThat(record.bundle()).isEmpty();
      } else {
        assertThat(record.bundle().orElseThrow()).contains("\"F" + i + "\"", "Núñez");
      }
    }
    assertThat(result.records().toString()).doesNotContain("Núñez");
  }

  @Test
  void aBatchThatLacksMessagesIsRefusedAfterThoseThatItHas() {
    String batch = "BHS|^~\\&|HIS|H\r" + message(1, "Ana") + "BTS|2\r";
    List<RecordResult> heard = new ArrayList<>();

    assertThatThrownBy(() -> V2.convert(Input.of("short.hl7", batch), heard::add))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("short.hl7");
    assertThat(heard).extracting(RecordResult::status).containsExactly(Status.CONVERTED);
  }

  @Test
  void whatCannotBeDoneIsRefusedByName() {
    assertThatThrownBy(() -> V2.convert(Input.of("none", ""))).hasMessageContaining("file-empty");
    assertThatThrownBy(() -> V2.convert(Input.of(Path.of("absent.hl7"))))
        .hasMessageContaining("file-missing");
    assertThatThrownBy(() -> Converter.load("r4/v2", Options.NONE.withSetting("ids", "mine")))
        .hasMessageContaining("setting-value");
  }
}
