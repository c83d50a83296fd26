package dev.posta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Everyone here is made up. */
class OutpatientSummaryTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          УБ80042024,Харшил,Пенициллин, | Composition.section:anamnesis | Хэсэг
          ,Анамнез,Ханиалгана,          | Composition.author            | Эмчийн РД
          УБ80042024,Анамнез,Ханиалгана,;S1,,,,Удамшил,Астма, | FamilyMemberHistory.relationship | Утга
          """)
  void whatIsMissingIsNamedWithItsColumn(String rows, String element, String column)
      throws IOException {
    Invocation run = convert(rows);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err().lines().filter(line -> line.contains(": error ")))
        .singleElement()
        .asString()
        .contains(element, column);
  }

  @Test
  void unknownFacilityIsSaidOnceForAVisitAndAllThatHangsOnIt() throws IOException {
    Invocation summary = convert("УБ80042024,Анамнез,Ханиалгана,;S1,,,,Онош,Ханиад,");
    Invocation log =
        Invocation.posta("convert", "--mapping", "mn/encounters", "testdata/basic/mn-visits.csv");

    assertThat(summary.err()).containsOnlyOnce("facility-unknown");
    assertThat(log.err())
        .containsOnlyOnce(":2: warning facility-unknown")
        .containsOnlyOnce(":3: warning facility-unknown");
  }

  private Invocation convert(String rows) throws IOException {
    String table =
        "Үзлэгийн дугаар,Огноо,РД,Эмчийн РД,Хэсэг,Агуулга,Утга\nS1,2024.04.04,УБ85010112,"
            + rows.replace(';', '\n');
    Path file = Files.writeString(folder.resolve("summary.csv"), table);
    return Invocation.posta("convert", "--mapping", "mn/outpatient-summary", file);
  }
}
