package dev.posta.cli;

import static dev.posta.cli.Invocation.posta;
import static org.assertj.core.api.Assertions.assertThat;

import ca.uhn.fhir.context.FhirContext;
import java.util.List;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.Composition;
import org.hl7.fhir.r4.model.Patient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code convert --bundle document}. */
class DocumentTest {
  private static final String SAMPLE = "testdata/samples/mn-outpatient-summary.csv";

  @Test
  void summaryBecomesADocumentThatHapiAccepts() {
    Invocation run = convert();
    List<Bundle> documents =
        run.out()
            .lines()
            .map(
                line -> FhirContext.forR4Cached().newJsonParser().parseResource(Bundle.class, line))
            .toList();

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(documents).extracting(Bundle::getType).containsOnly(Bundle.BundleType.DOCUMENT);
    Composition whole = (Composition) documents.get(0).getEntryFirstRep().getResource();
    assertThat(whole.getSubject().getResource()).isInstanceOf(Patient.class);
    assertThat(whole.getSection())
        .flatExtracting(Composition.SectionComponent::getEntry)
        .isNotEmpty()
        .allMatch(entry -> entry.getResource() != null);

    Composition bare = (Composition) documents.get(1).getEntryFirstRep().getResource();
    assertThat(bare.getSubject().hasReference()).isFalse();
    assertThat(bare.getSubject().getIdentifier().getValue()).isNotBlank();
    assertThat(run.err()).contains("warning document-incomplete");

    Invocation verdict =
        Invocation.withInput(run.out(), "validate", "--validator", "reference", "-");
    assertThat(verdict.status()).as(verdict.err()).isZero();
    assertThat(convert().out()).isEqualTo(run.out());
  }

  @ParameterizedTest
  @CsvSource({
    "cl/patients, --bundle=document, makes no Composition",
    "mn/outpatient-summary, --bundle=batch, transaction or document"
  })
  void impossibleBundleIsRefused(String mapping, String option, String cause) {
    Invocation run = posta("convert", "--mapping", mapping, option, SAMPLE);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  private static Invocation convert() {
    return posta(
        "convert",
        "--mapping=mn/outpatient-summary",
        "--set=facility=1",
        "--bundle=document",
        SAMPLE);
  }
}
