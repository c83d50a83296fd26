package dev.posta.console.records;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.problem.Problem;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageMarksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          MSH-3;;                MSH|^~|[HIS] PID|1||a^b|c OBX|1|x OBX|2|y
          PID-3.2;;              MSH|^~|HIS PID|1||[a^b]|c OBX|1|x OBX|2|y
          PID-2 and PID-4;;      MSH|^~|HIS PID|1|[]|a^b|[c] OBX|1|x OBX|2|y
          PID-3.1 and PID-3.2;;  MSH|^~|HIS PID|1||[a^b]|c OBX|1|x OBX|2|y
          PID-7;;                MSH|^~|HIS PID|1||a^b|c[] OBX|1|x OBX|2|y
          OBX-2; y;              MSH|^~|HIS PID|1||a^b|c OBX|1|x OBX|2|[y]
          OBX-2; other;          MSH|^~|HIS PID|1||a^b|c OBX|1|[x] OBX|2|[y]
          PV1-2;;                MSH|^~|HIS PID|1||a^b|c OBX|1|x OBX|2|y
          """)
  void namedFieldsAreMarked(String field, String detail, String marked) {
    Problem error = Problem.error("any", "wrong").inField(field).withDetail(detail);

    assertThat(
            MessageMarks.pieces("MSH|^~|HIS\nPID|1||a^b|c\nOBX|1|x\nOBX|2|y", List.of(error))
                .stream()
                .map(piece -> piece.guilty() ? "[" + piece.text() + "]" : piece.text())
                .collect(Collectors.joining()))
        .isEqualTo(marked.replace(' ', '\n'));
  }
}
