package dev.posta.source.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.posta.mapping.Mapped;
import dev.posta.source.Rejects;
import dev.posta.source.Span;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixedWidthTest {
  private static final String PEOPLE =
      "Made-up people\n\n"
          + "RUT  Nombre Único  NOTE\n"
          + "1    Ana Muñoz     a, b\n"
          + "22   José          \n"
          + "333                c\n"
          + "(3 rows)\n";
  private static final List<String> VALUES = List.of("1/Ana Muñoz/a, b", "22/José/", "333//c");
  private static final TableLayout PLACED =
      new TableLayout(
          List.of(
              new Column("ID", List.of(), true, new Span(7, 10)),
              new Column("NAME", List.of(), false, new Span(1, 4)),
              new Column("NOTE", List.of(), false)),
          List.of(),
          List.of());

  private static List<String> read(String text, String... settings) {
    return Tables.read(Tables.open(text, settings));
  }

  private static List<String> placed(String text) {
    return Tables.read(Tables.open(text.getBytes(UTF_8), PLACED));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252", "IBM850"})
  void positionsCountCharactersInAnyEncoding(String encoding) {
    byte[] bytes = PEOPLE.getBytes(Charset.forName(encoding));
    assertThat(Tables.read(Tables.open(bytes, Tables.PLAIN, "language=es", "widths=5,14,4")))
        .isEqualTo(VALUES);
    TableReader reader = Tables.open(bytes, Tables.PLAIN, "language=es");
    List<TableRecord> records = Tables.records(reader);
    assertThat(records).map(Tables::show).isEqualTo(VALUES);
    assertThat(reader.detected()).containsEntry("widths", "5, 14, rest");
    assertThat(records)
        .flatMap(record -> Tables.read(Tables.open(reader.standalone(record), Tables.PLAIN)))
        .isEqualTo(VALUES);
  }

  @Test
  void aRuleOfDashesOrKnownNamesSettleSingleSpaces() {
    assertThat(read("ID   NAME Ward\n---- ---- ----\n   1 Ana  B\n")).containsExactly("1/Ana/null");
    assertThat(read("ID NAME NOTE\n12 Ana  b\n")).containsExactly("12/Ana/b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NAME      ID\nAna    12345\n",
        "NAME       ID   \nAna     1       \n",
        "ID  NAME  NOTE\n1   Maximiliano x\n2   Ana   y\n3   Luz   z\n",
        "ID  NOTE  NAME Ward\n1   x     Ana  B\n",
        "ID  NAME    NOTE\n1   Muñoz  x \n2   Soto    y \n"
      })
  void aDoubtfulAlignmentIsRefused(String text) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining("fixed-width-unclear");
  }

  @Test
  void aMappingsPositionsNeedNoHeaderAndYieldToADelimitedOne() {
    assertThat(placed("Ana xx12\nÑusyxx 3\n")).containsExactly("12/Ana/null", "3/Ñusy/null");
    assertThat(placed("NAME  ID\nAna xx12\n")).containsExactly("12/Ana/null");
    assertThat(placed("ID;NAME\n12345;Ana\n")).containsExactly("12345/Ana/null");
    assertThatThrownBy(() -> placed("ID    NAME\n12    Ana\n")).hasMessageContaining("elsewhere");
  }

  @Test
  void aLineThatHasMovedIsRejectedUntilItIsCorrected(@TempDir Path folder) throws IOException {
    String[] settings = {"widths=2,4,3", "header=false"};
    TableReader reader =
        Tables.open(
            "1 Ana x  \n2 Bo y  \n3 Luz z  \n4 Sol w  \n5 Eva\tv  \n6 Ema u  more\n", settings);
    List<TableRecord> records = Tables.records(reader);
    assertThat(records)
        .map(Tables::show)
        .containsExactly("1/Ana/x", "row-width", "3/Luz/z", "4/Sol/w", "row-width", "row-width");
    assertThat(read(new String(reader.standalone(records.get(1)), UTF_8), settings))
        .containsExactly("row-width");
    Rejects rejects = reader.rejects(folder, Map.of());
    try (rejects) {
      rejects.add(records.get(1));
    }
    assertThat(
            read(Files.readString(folder.resolve("in.rejects.txt")).replace("Bo", "Bo "), settings))
        .containsExactly("2/Bo/y");
  }

  @Test
  void columnsCountedInBytesAreRefused() {
    assertThatThrownBy(
            () ->
                read(
                    "1 Muñoz F \n2 NúñezM \n3 Peña  F \n4 Soto   M \n",
                    "widths=2,7,2",
                    "header=false"))
        .hasMessageContaining("counted in bytes");
  }

  @Test
  void badWidthsAndPositionsAreNamed(@TempDir Path folder) {
    assertThatThrownBy(() -> read("1", "widths=1,x")).hasMessageContaining("setting-value");
    assertThatThrownBy(() -> read("1", "widths=1,2", "header=false"))
        .hasMessageContaining("3 columns");
    String yaml = "format: 1\nsource: table\nguide: r4\ncolumns: {A: {at: 1-10}, B: {at: %s}}\n";
    assertThatThrownBy(() -> Mapped.load(folder, yaml.formatted("10-12")))
        .hasMessageContaining("B overlaps A");
    assertThatThrownBy(() -> Mapped.load(folder, yaml.formatted("0-2")))
        .hasMessageContaining("counted from 1");
  }
}
