package dev.posta.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class SchemaTest {
  private static final Path FILE = Path.of("mappings/schema.json");

  @ParameterizedTest
  @CsvSource({
    "/properties, file.MappingDocument, KEYS",
    "/definitions/resource/properties, rule.ResourceCompiler, KEYS",
    "/definitions/directives/properties, rule.RuleCompiler, DIRECTIVES"
  })
  void hasTheKeysThatTheCompilerTakes(String pointer, String compiler, String field)
      throws IOException, ReflectiveOperationException {
    Object keys =
        FieldUtils.readDeclaredStaticField(
            Class.forName("dev.posta.mapping." + compiler), field, true);

    assertThat(new ObjectMapper().readTree(FILE.toFile()).at(pointer).fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(
            ((List<?>) keys).stream().map(Object::toString).toList());
  }

  @Test
  void acceptsEveryShippedMapping() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Path.of("mappings"), 3)) {
      files = all.filter(file -> file.toString().endsWith(".yaml")).toList();
    }
    assertThat(files).hasSizeGreaterThan(Mapping.shipped().size());
    for (Path file : files) {
      assertThat(faults(Files.readString(file))).as(file.toString()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "resorces: {}",
        "resources: {p: {write: upsert}}",
        "resources: {p: {set: {a: {on-error: skip}}}}"
      })
  void underlinesAMistake(String yaml) throws IOException {
    assertThat(faults(yaml)).isNotEmpty();
  }

  private static List<?> faults(String yaml) throws IOException {
    Object tree = new Load(LoadSettings.builder().build()).loadFromString(yaml);
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
        .getSchema(Files.readString(FILE))
        .validate(new ObjectMapper().<JsonNode>valueToTree(tree));
  }
}
