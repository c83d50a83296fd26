package dev.posta;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "problem",
          "source",
          "national",
          "guide",
          "mapping",
          "validation",
          "ledger",
          "delivery",
          "pipeline",
          "api",
          "backup",
          "authoring",
          "sandbox",
          "routing",
          "console",
          "cli");

  private static final String[] EDGES = packages(List.of("routing", "console", "cli"));

  /** Calls whose result depends on the machine's zone, locale or charset. */
  private static final Pattern MACHINE_DEFAULT =
      Pattern.compile(
          String.join(
              "|",
              "(ZoneId|Clock)\\.systemDefault(Zone)?\\(\\)",
              "(TimeZone|Locale)\\.getDefault\\(.*\\)",
              "(Local(Date|Time|DateTime)|(Zoned|Offset)DateTime|Year|YearMonth)\\.now\\(\\)",
              "Calendar\\.getInstance\\(\\)",
              "SimpleDateFormat\\.<init>\\(.*\\)",
              "DateTimeFormatter\\.ofPattern\\(String\\)",
              "DateTimeFormatterBuilder\\.toFormatter\\(\\)",
              "String\\.to(Lower|Upper)Case\\(\\)",
              "String\\.format\\(String,.*\\)",
              "Charset\\.defaultCharset\\(\\)",
              "String\\.getBytes\\(\\)",
              "String\\.<init>\\(byte\\[](,int,int)?\\)",
              "ByteArrayOutputStream\\.toString\\(\\)",
              "(InputStreamReader|OutputStreamWriter|FileReader|FileWriter|PrintStream|PrintWriter"
                  + "|Scanner)\\.<init>\\((InputStream|OutputStream|File|String)(,boolean)?\\)"));

  private static final JavaClasses POSTA =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.posta");

  @Test
  void everyPackageHasAPlaceInTheOrder() {
    classes()
        .that()
        .resideOutsideOfPackage("dev.posta")
        .should()
        .resideInAnyPackage(packages(ORDER))
        .check(POSTA);
  }

  @Test
  void packagesUseOnlyThoseBeforeThem() {
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(ORDER.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(List.of(ORDER.get(i))))
          .check(POSTA);
    }
  }

  @Test
  void onlyTheEdgesKnowCamelSpringAndPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackages(EDGES)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.camel..", "org.springframework..", "picocli..")
        .check(POSTA);
  }

  @Test
  void theApiShowsNoInnerType() {
    Stream<JavaClass> shown =
        POSTA.getPackage("dev.posta.api").getClasses().stream()
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream());
    assertThat(shown.map(JavaClass::getPackageName))
        .contains("dev.posta.problem")
        .allMatch(name -> name.matches("java\\..*|dev\\.posta\\.(api|problem)"));
  }

  @Test
  void nothingDependsOnTheMachinesZoneLocaleOrCharset() {
    assertThat(usesOfDefaults(POSTA)).isEmpty();
  }

  @Test
  void usesOfTheMachinesDefaultsAreRecognised() {
    assertThat(usesOfDefaults(new ClassFileImporter().importClasses(Careless.class))).hasSize(5);
  }

  private static List<String> usesOfDefaults(JavaClasses classes) {
    return classes.stream()
        .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
        .filter(call -> MACHINE_DEFAULT.matcher(signature(call)).matches())
        .map(JavaCodeUnitAccess::getDescription)
        .toList();
  }

  private static String signature(JavaCodeUnitAccess<?> call) {
    List<String> parameters =
        call.getTarget().getRawParameterTypes().stream().map(type -> type.getSimpleName()).toList();
    return "%s.%s(%s)"
        .formatted(
            call.getTargetOwner().getSimpleName(), call.getName(), String.join(",", parameters));
  }

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "dev.posta." + name + "..").toArray(String[]::new);
  }

  /** Five uses of a default, and two calls that are in order. */
  static final class Careless {
    List<Object> calls(byte[] bytes) {
      return List.of(
          LocalDate.now(),
          "I".toLowerCase(),
          Stream.of("i").map(String::toUpperCase),
          new String(bytes),
          new InputStreamReader(System.in),
          "I".toLowerCase(Locale.ROOT),
          new String(bytes, StandardCharsets.UTF_8));
    }
  }
}
