package dev.posta.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.delivery.FhirServer;
import dev.posta.mapping.result.Key;
import dev.posta.sandbox.TestSandbox;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar that {@code mvn package} made, as another application sees it. */
class LibraryIT {
  private final String number = UUID.randomUUID().toString();

  /** A made-up patient. */
  private final String rows =
      "FICHA;NOMBRES;PRIMER_APELLIDO;SEXO;FECHA_NACIMIENTO\n" + number + ";Lina;Rojas;F;24-03-1983";

  @Test
  void anApplicationWithoutSpringOrPostasFoldersDeliversAPatient(@TempDir Path temp)
      throws Exception {
    Path home = Files.createDirectories(temp.resolve("their app"));
    Path scratch = Files.createDirectories(temp.resolve("tmp"));
    String own = "dev/posta/api/HostApplication.class";
    Files.createDirectories(home.resolve(own).getParent());
    Files.copy(Path.of("target/test-classes", own), home.resolve(own));
    List<String> classPath =
        new ArrayList<>(List.of(".", Files.copy(jar(), home.resolve("posta.jar")).toString()));
    classPath.addAll(dependencies(false));
    dependencies(true).stream()
        .filter(
            file ->
                file.matches(
                        ".*/(camel-(api|base|core|direct|management|support|tooling|util|xml)|jakarta)[^/]*")
                    && !file.contains("starter"))
        .forEach(classPath::add);
    var builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + scratch,
                HostApplication.class.getName(),
                TestSandbox.url(),
                rows)
            .directory(home.toFile())
            .redirectOutput(temp.resolve("out").toFile())
            .redirectError(temp.resolve("err").toFile());
    builder.environment().put("CLASSPATH", String.join(File.pathSeparator, classPath));

    Process host = builder.start();
    try {
      assertThat(host.waitFor(4, TimeUnit.MINUTES)).isTrue();
    } finally {
      host.destroyForcibly();
    }

    assertThat(host.exitValue()).as(Files.readString(temp.resolve("err"))).isZero();
    assertThat(Files.readAllLines(temp.resolve("out")))
        .containsExactly("1 read, 1 delivered", "[]");
    var key = new Key("urn:posta:cl:record:LIB", number);
    assertThat(FhirServer.at(TestSandbox.url()).search("Patient", key)).hasSize(1);
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void itBringsNoFrameworkAndConfiguresNone() throws IOException {
    assertThat(dependencies(false))
        .anyMatch(file -> file.contains("hapi-fhir-structures-r4"))
        .noneMatch(
            file -> file.matches(".*/(spring|camel|logback|micrometer|tomcat|picocli)[^/]*"));
    try (var jar = new JarFile(jar().toFile())) {
      assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName))
          .allMatch(name -> name.matches("(dev/posta|console|META-INF)/.*"))
          .noneMatch(name -> name.startsWith("META-INF/spring"));
    }
  }

  private static Path jar() throws IOException {
    var build = new Properties();
    try (InputStream in = Input.class.getResourceAsStream("/dev/posta/application.properties")) {
      build.load(in);
    }
    return Path.of("target", "posta-" + build.getProperty("posta.version") + ".jar");
  }

  private static List<String> dependencies(boolean optional) throws IOException {
    return Files.readAllLines(Path.of("target/dependencies.txt")).stream()
        .filter(line -> line.contains(":jar:") && line.contains("(optional)") == optional)
        .map(line -> line.replaceFirst(".*?:(compile|runtime):(.*\\.jar).*", "$2"))
        .toList();
  }
}
