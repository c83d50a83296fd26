package dev.posta.validation;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.support.ValidationSupportContext;
import dev.posta.guide.CodeSet;
import dev.posta.guide.Guide;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.hl7.fhir.common.hapi.validation.support.CommonCodeSystemsTerminologyService;
import org.hl7.fhir.common.hapi.validation.support.InMemoryTerminologyServerValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.ValidationSupportChain;
import org.hl7.fhir.common.hapi.validation.validator.FhirDefaultPolicyAdvisor;
import org.hl7.fhir.common.hapi.validation.validator.FhirInstanceValidator;
import org.hl7.fhir.common.hapi.validation.validator.WorkerContextValidationSupportAdapter;
import org.hl7.fhir.r5.elementmodel.Manager.FhirFormat;
import org.hl7.fhir.r5.utils.validation.ValidatorSession;
import org.hl7.fhir.r5.utils.validation.constants.BestPracticeWarningLevel;
import org.hl7.fhir.r5.utils.validation.constants.IdStatus;
import org.hl7.fhir.r5.utils.xver.XVerExtensionManagerOld;
import org.hl7.fhir.utilities.http.ManagedWebAccess;
import org.hl7.fhir.utilities.validation.ValidationMessage;
import org.hl7.fhir.validation.ValidatorSettings;
import org.hl7.fhir.validation.instance.InstanceValidator;
import org.jspecify.annotations.Nullable;

/**
 * HAPI's validator, set up for one guide. HAPI's own wrapper builds a new InstanceValidator for
 * each resource, which is half of its time; this lends each to one thread at a time.
 */
final class HapiEngine {
  /** An InstanceValidator keeps notes on what it has seen, so none may live for a whole run. */
  private static final int USES = 100;

  static {
    // Left alone, HAPI fetches lists from the web for some resources, such as a profile.
    ManagedWebAccess.setAccessPolicy(ManagedWebAccess.WebAccessPolicy.PROHIBITED);
  }

  private record Lent(InstanceValidator validator, int uses) {}

  /** HAPI makes an error of any language outside FHIR's list, though the list is only preferred. */
  private static final class CommonCodes extends CommonCodeSystemsTerminologyService {
    private final Guide guide;

    CommonCodes(FhirContext fhir, Guide guide) {
      super(fhir);
      this.guide = guide;
    }

    /** A guide's own list goes first: HAPI's countries lack ISO's numeric codes. */
    @Override
    public boolean isCodeSystemSupported(
        ValidationSupportContext support, String url, @Nullable String version) {
      return super.isCodeSystemSupported(support, url, version)
          && guide.terminology().codeSystem(url).filter(CodeSet::complete).isEmpty();
    }

    @Override
    public boolean isValueSetSupported(ValidationSupportContext support, String url) {
      return !url.startsWith(LANGUAGES_VALUESET_URL) && super.isValueSetSupported(support, url);
    }
  }

  private final WorkerContextValidationSupportAdapter context;
  private final Queue<Lent> idle = new ConcurrentLinkedQueue<>();

  HapiEngine(Guide guide) {
    FhirContext fhir = FhirContext.forR4Cached();
    var chain =
        new ValidationSupportChain(
            new GuideSupport(guide),
            new CommonCodes(fhir, guide),
            new InMemoryTerminologyServerValidationSupport(fhir));
    // FHIR asks that one coding of a concept be in the value set. By default HAPI wants all.
    chain.setCodeableConceptValidationSuccessfulIfNotAllCodingsAreValid(true);
    context = new WorkerContextValidationSupportAdapter(chain);
    context.setLocale(Locale.US);
    idle.add(new Lent(create(), 0));
  }

  List<ValidationMessage> validate(String json) {
    Lent lent = idle.poll();
    if (lent == null) {
      lent = new Lent(create(), 0);
    }
    List<ValidationMessage> messages = new ArrayList<>();
    var bytes = new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8));
    lent.validator().validate(null, messages, bytes, FhirFormat.JSON);
    if (lent.uses() < USES) {
      idle.add(new Lent(lent.validator(), lent.uses() + 1));
    }
    return messages;
  }

  private synchronized InstanceValidator create() {
    InstanceValidator validator =
        new InstanceValidator(
            context,
            new FhirInstanceValidator.NullEvaluationContext(),
            new XVerExtensionManagerOld(context),
            new ValidatorSession(),
            new ValidatorSettings());
    validator.setPolicyAdvisor(new FhirDefaultPolicyAdvisor());
    validator.setBestPracticeWarningLevel(BestPracticeWarningLevel.Ignore);
    validator.setResourceIdRule(IdStatus.OPTIONAL);
    validator.setErrorForUnknownProfiles(true);
    // A server's copy of a patient may carry the extensions of other systems.
    validator.setAnyExtensionsAllowed(true);
    validator.setAllowExamples(true);
    validator.setAssumeValidRestReferences(true);
    return validator;
  }
}
