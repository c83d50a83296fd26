package dev.posta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tarball of {@code mvn package}: unpacked elsewhere, read-only, and run through a link. */
class ReleaseIT {
  @TempDir static Path folder;
  private static Path release;

  @BeforeAll
  static void install() throws Exception {
    release = Files.createDirectory(folder.resolve("Program Files"));
    String version = new Version().getVersion()[0].replace(' ', '-');
    Path tarball = Path.of("target", version + ".tar.gz").toAbsolutePath();
    assertThat(
            shell(
                """
                tar -xzf "$1" --strip-components 1 -C "$RELEASE"
                chmod -R a-w "$RELEASE"
                mkdir path && ln -s '../Program Files/bin/posta' path/posta
                for tool in mvn jar javac; do
                  printf '#!/bin/sh\\ntouch "$HOME/needed-a-jdk"; exit 1' > path/$tool
                  chmod +x path/$tool
                done
                touch installed
                """,
                tarball))
        .isEmpty();
  }

  /** Root may write whatever the modes say, so look. */
  @AfterAll
  static void wroteNothingInTheReleaseAndNeededOnlyJava() throws Exception {
    assertThat(shell("find \"$RELEASE\" -newer installed; chmod -R u+w \"$RELEASE\"")).isEmpty();
    assertThat(folder.resolve("needed-a-jdk")).doesNotExist();
  }

  @Test
  void importsASampleAndKeepsItsDataWhereItIsRun() throws Exception {
    try (var site = new Site(folder)) {
      Path file = site.file(Site.PATIENTS + site.row(1, "Los Aromos 15"));

      String output =
          shell(
              "posta import --mapping cl/patients --to $1 $2; echo \"exit $?\"",
              TestSandbox.url(),
              file.getFileName());

      assertThat(output).endsWith("exit 0\n");
      assertThat(site.street(1)).isEqualTo("Los Aromos 15");
      assertThat(site.data).isNotEmptyDirectory();
    }
  }

  @Test
  void laterStartsLoadFromTheArchiveInTheCache() throws Exception {
    assertThat(
            shell("posta --version; JAVA_OPTS=-Xlog:class+load posta --version | grep -m1 '(top)'"))
        .contains("source: shared objects file (top)");
  }

  /** HAPI's validator is what brought the jars that the release leaves out. */
  @Test
  void hapiValidatesWithoutAHomeFolder() throws Exception {
    Files.writeString(
        folder.resolve("patient.json"), "{\"resourceType\": \"Patient\", \"gender\": \"F\"}");

    assertThat(
            shell(
                "HOME=/dev/null posta validate --validator reference patient.json; echo \"exit"
                    + " $?\""))
        .contains("Patient.gender")
        .endsWith("exit 1\n");
  }

  @Test
  void anOldJavaIsNamed() throws Exception {
    String output =
        shell(
            """
            mkdir -p old/bin
            printf '#!/bin/sh\\necho java version \\\\"1.8.0_402\\\\" >&2' > old/bin/java
            chmod +x old/bin/java
            JAVA_HOME=old posta --version; echo "exit $?"
            """);

    assertThat(output).contains("old-java: old/bin/java is Java 8").endsWith("exit 2\n");
  }

  /** Those of {@code serve} are optional in the pom, and the tests above do not load them. */
  @Test
  void hasEveryLibraryThatACheckoutRunsWith() throws IOException {
    assertThat(Files.readString(Path.of("target/classpath")).strip().split(":"))
        .allSatisfy(
            jar -> assertThat(release.resolve("lib").resolve(Path.of(jar).getFileName())).exists());
  }

  @Test
  void theBillOfMaterialsHasEveryLibraryAndNoOther() throws IOException {
    List<String> shipped = new ArrayList<>();
    for (Path jar : jars()) {
      if (!jar.endsWith("posta.jar")) {
        shipped.add(DigestUtils.sha256Hex(Files.readAllBytes(jar)));
      }
    }
    JsonNode bom = new ObjectMapper().readTree(release.resolve("bom.cdx.json").toFile());

    assertThat(bom.get("components").findParents("alg"))
        .filteredOn(hash -> hash.get("alg").asText().equals("SHA-256"))
        .map(hash -> hash.get("content").asText())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(shipped);
  }

  /** Java reads {@code lib/*} in no fixed order, so a class in two jars would differ by machine. */
  @Test
  void noClassIsInTwoJars() throws IOException {
    Map<String, Path> owners = new HashMap<>();
    Set<String> clashes = new TreeSet<>();
    for (Path jar : jars()) {
      try (var zip = new ZipFile(jar.toFile())) {
        zip.stream()
            .map(ZipEntry::getName)
            .filter(name -> name.endsWith(".class") && !name.contains("-"))
            .map(name -> owners.put(name, jar))
            .filter(other -> other != null)
            .forEach(other -> clashes.add(other.getFileName() + " and " + jar.getFileName()));
      }
    }

    assertThat(clashes).isEmpty();
  }

  private static List<Path> jars() throws IOException {
    try (Stream<Path> jars = Files.list(release.resolve("lib"))) {
      return jars.toList();
    }
  }

  private static String shell(String script, Object... arguments) throws Exception {
    var command = new ProcessBuilder("sh", "-c", script, "sh").directory(folder.toFile());
    Stream.of(arguments).map(String::valueOf).forEach(command.command()::add);
    Map<String, String> environment = command.environment();
    environment.clear();
    environment.put("RELEASE", release.toString());
    environment.put("HOME", folder.toString());
    environment.put(
        "PATH",
        "%s/path:%s/bin:%s"
            .formatted(folder, System.getProperty("java.home"), System.getenv("PATH")));
    environment.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    return new String(
        command.redirectErrorStream(true).start().getInputStream().readAllBytes(), UTF_8);
  }
}
