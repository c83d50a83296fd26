package dev.posta.authoring.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.mapping.Mapping;
import dev.posta.mapping.file.Edit;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompleterTest {
  private static final String SET =
      "format: 1\nextends: cl/patients\nresources:\n  patient:\n    set:\n      ";

  @TempDir Path site;

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
          birthD                                    ~ birthDate
          name:Nombre                               ~ name:NombreOficial name:NombreSocial
          name:NombreOficial.family.seg             ~ segundoApellido SegundoApellido
          identifier (a.b).period.s                 ~ start
          telecom:/  - system: phone/    ra         ~ rank
          contact:/  first-of:/    - name: {fam     ~ family
          telecom: {value: '$A | f(1, 2)', period: {start: x}, sy ~ system
          address:/  wh                             ~ when
          nowhere.x                                 ~ ""
          gender: $sexo                             ~ SEXO SEXO_BIOLOGICO
          gender: $borr                             ~ borrowed
          gender: $PID-                             ~ PID-3 PID-8
          gender: $SEXO | sexL                      ~ sexLetter
          gender: $SEXO | looku                     ~ lookup
          gender: $SEXO | lookup('se                ~ section sex
          address: {block: addr                     ~ address
          """)
  void offersWhatFitsThePlace(String typed, String expected) {
    String text = SET + typed.replace("/", "\n      ");
    List<String> lines = text.lines().toList();

    Completion completion =
        new Completer(new Edit(site, "clinic", text), Mapping.Options.NONE)
            .at(
                lines.size(),
                lines.get(lines.size() - 1).length() + 1,
                "MSH|^~\\&|A\nPID|||7|||||F");

    assertThat(
            completion.choices().stream()
                .map(Completion.Choice::text)
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
    assertThat(text).endsWith(completion.typed());
  }
}
