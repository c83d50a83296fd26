package dev.posta.guide;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.support.DefaultProfileValidationSupport;
import ca.uhn.fhir.validation.FhirValidator;
import ca.uhn.fhir.validation.ResultSeverityEnum;
import dev.posta.ReferenceFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.hl7.fhir.common.hapi.validation.support.CommonCodeSystemsTerminologyService;
import org.hl7.fhir.common.hapi.validation.support.InMemoryTerminologyServerValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.PrePopulatedValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.SnapshotGeneratingValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.ValidationSupportChain;
import org.hl7.fhir.common.hapi.validation.validator.FhirInstanceValidator;

/**
 * HAPI's validator as it comes, with R4 and one of HL7 Chile's packages and nothing of Posta's. For
 * tests tagged {@code reference}.
 */
public enum OfficialEdition {
  V1_8("1.8.4"),
  V1_9("1.9.1");

  private static final Map<OfficialEdition, FhirValidator> VALIDATORS = new ConcurrentHashMap<>();

  private final String version;

  OfficialEdition(String version) {
    this.version = version;
  }

  public Path packageFile() {
    return packageFile(version);
  }

  static Path packageFile(String version) {
    return ReferenceFiles.get("guides/packages/hl7.fhir.cl.clcore-" + version + ".tgz");
  }

  /** The errors in a resource or Bundle, each as its location and HAPI's words. */
  public List<String> errors(String json) {
    FhirValidator validator = VALIDATORS.computeIfAbsent(this, OfficialEdition::create);
    return validator.validateWithResult(json).getMessages().stream()
        .filter(message -> message.getSeverity().compareTo(ResultSeverityEnum.ERROR) >= 0)
        .map(message -> message.getLocationString() + ": " + message.getMessage())
        .toList();
  }

  /** The package's files whose names match, by name. */
  public Map<String, String> files(String pattern) {
    Map<String, String> files = new TreeMap<>();
    try (InputStream in = Files.newInputStream(packageFile());
        var tar = new TarArchiveInputStream(new GZIPInputStream(in))) {
      for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.getName().matches(pattern)) {
          files.put(entry.getName(), new String(tar.readAllBytes(), StandardCharsets.UTF_8));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  private FhirValidator create() {
    FhirContext fhir = FhirContext.forR4Cached();
    PrePopulatedValidationSupport official = new PrePopulatedValidationSupport(fhir);
    files("package/(StructureDefinition|ValueSet|CodeSystem)-.*\\.json")
        .values()
        .forEach(json -> official.addResource(fhir.newJsonParser().parseResource(json)));
    var chain =
        new ValidationSupportChain(
            new DefaultProfileValidationSupport(fhir),
            official,
            new CommonCodeSystemsTerminologyService(fhir),
            new InMemoryTerminologyServerValidationSupport(fhir),
            new SnapshotGeneratingValidationSupport(fhir));
    return fhir.newValidator().registerValidatorModule(new FhirInstanceValidator(chain));
  }
}
