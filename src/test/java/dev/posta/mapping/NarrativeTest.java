package dev.posta.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.posta.problem.Refusal;
import java.nio.file.Path;
import org.hl7.fhir.r4.model.Narrative;
import org.hl7.fhir.r4.model.Patient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NarrativeTest {
  private static final String MAPPING =
      """
      format: 1
      source: table
      guide: r4
      columns: {id: , note: , code: }
      group-by: id
      resources:
        patient:
          profile: Patient
          set:
            identifier: {system: 'urn:test', value: $id}
            text: [{each: $rows, value: $note}, $condition]
        condition:
          each: $rows
          when: $code
          profile: Condition
          key: [$patient, $code]
          display: $code | prefix('Has ')
          set: {subject: $patient, code.text: $code}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1,<script>a & b</script>,|<p>&lt;script&gt;a &amp; b&lt;/script&gt;</p>",
        "1,&lt;,|<p>&amp;lt;</p>",
        "1,\"one~two\",|<p>one<br/>two</p>",
        "1,Өвдөлт,x~1,Año,x~1,,y|<p>Өвдөлт</p><p>Año</p><p>Has x</p><p>Has y</p>"
      })
  void textsAndResourcesBecomeParagraphs(String rows, String paragraphs) {
    Narrative text = patient(rows.replace('~', '\n')).getText();

    assertThat(text.getStatus()).isEqualTo(Narrative.NarrativeStatus.GENERATED);
    assertThat(text.getDivAsString())
        .isEqualTo(
            "<div xmlns=\"http://www.w3.org/1999/xhtml\" class=\"posta\">" + paragraphs + "</div>");
  }

  @Test
  void nothingToTellMakesNoNarrative() {
    assertThat(patient("1,,").hasText()).isFalse();
  }

  @Test
  void markupCannotBeWritten() {
    String yaml = MAPPING.replaceFirst("text: \\[.*", "text.div: \\$note");

    assertThatThrownBy(() -> Mapped.load(folder, yaml)).isInstanceOf(Refusal.class);
  }

  private Patient patient(String rows) {
    Mapped made = Mapped.one(Mapped.load(folder, MAPPING), "id,note,code\n" + rows + "\n");
    return (Patient) made.resource("patient").resource();
  }
}
