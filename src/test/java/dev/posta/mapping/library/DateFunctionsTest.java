package dev.posta.mapping.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.posta.problem.Refusal;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateFunctionsTest {
  private final DateFunctions functions = new DateFunctions();
  private final Trial trial = new Trial(functions);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1983-03-24 | 1983-03-24
          1983/3/24 | 1983-03-24
          1983.03.24 | 1983-03-24
          1983. 03. 24. | 1983-03-24
          19830324 | 1983-03-24
          19830324.0 | 1983-03-24
          24031983 | 1983-03-24
          24-03-1983 | 1983-03-24
          24.03.1983 | 1983-03-24
          3/24/1983 | 1983-03-24
          24-03-1983 0:00:00 | 1983-03-24
          1983-03-24T23:30:00-04:00 | 1983-03-24
          198303241030 | 1983-03-24
          24 Mar 1983 | 1983-03-24
          24-MAR-1983 | 1983-03-24
          24mar1983 | 1983-03-24
          March 24th, 1983 | 1983-03-24
          jueves, 24 de marzo de 1983 | 1983-03-24
          24.III.1983 | 1983-03-24
          1983.III.24 | 1983-03-24
          1983 оны 3 дугаар сарын 24 | 1983-03-24
          1983 оны 03-р сарын 24-ний өдөр | 1983-03-24
          1983 оны гуравдугаар сарын 24 | 1983-03-24
          30399 | 1983-03-24
          30399,75 | 1983-03-24
          １９８３－０３－２４ | 1983-03-24
          2018 оны арван хоёрдугаар сарын 27 | 2018-12-27
          2018 оны 11 дүгээр сарын 1 | 2018-11-01
          1º de sept. del 2001 | 2001-09-01
          39814 | 2009-01-01
          """)
  void readsEverySpellingOfADay(String text, String expected) {
    assertThat(trial.outcome(call -> functions.date(call, text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1983 | 1983
          1983.0 | 1983
          1983-03 | 1983-03
          03/1983 | 1983-03
          marzo de 1983 | 1983-03
          primero de mayo de 1.983 | 1983-05-01
          1985 он | 1985
          19830300 | 1983-03
          00/00/1983 | 1983
          0000-00-00 | none +date-placeholder
          00/00/0000 | none +date-placeholder
          0 | none +date-placeholder
          1900-01-01 | none +date-placeholder
          30-12-1899 | none +date-placeholder
          00-01-1900 | none +date-placeholder
          9999-12-31 | none +date-placeholder
          99/99/9999 | none +date-placeholder
          0001-01-01T00:00:00 | none +date-placeholder
          30-02-1990 | !date-invalid
          1900-02-29 | !date-invalid
          1983-00-24 | !date-invalid
          1983-24-03 | !date-invalid
          24-03-0983 | !date-invalid
          9133 | !date-invalid
          240383 | !date-malformed
          2024.1 | !date-malformed
          mar-83 | !date-malformed
          24/03 | !date-malformed
          about 1983 | !date-malformed
          1,98E+07 | !date-malformed
          24-03-1983 25:00 | !time-invalid
          15-01-24 | 2024-01-15 +date-order-assumed +date-short-year
          24-03-83 | 1983-03-24 +date-short-year
          """)
  void keepsPartialDatesAndInventsNone(String text, String expected) {
    assertThat(trial.outcome(call -> functions.date(call, text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          03/04/1980 | day-first | 1980-04-03
          03/04/1980 | month-first | 1980-03-04
          03041980 | month-first | 1980-03-04
          1980-03-04 | day-first | 1980-03-04
          24.04.05 | year-first | 2024-04-05 +date-short-year
          03/25/1985 | day-first | !date-order
          03/04/1980 | | 1980-04-03 +date-order-assumed
          04/04/1980 | | 1980-04-04
          """)
  void followsTheOrderThatIsSet(String text, String order, String expected) {
    assertThat(trial.set("date-order", order).outcome(call -> functions.date(call, text)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          03/04/1980; 19/02/1990 | month-first | day-first
          3/4/1980; 12/25/1985 10:00 | day-first | month-first
          03/04/1980; 03/25/1985; 19/02/1990 | day-first | !date-order-mixed
          03/04/1980; 1990-02-19; 24 Mar 1983 | day-first | day-first +date-order-assumed
          03/04/1980 | month-first | month-first +date-order-assumed
          03/04/1980 | year-first | day-first +date-order-assumed
          24.04.05 | year-first | year-first +date-order-assumed
          85.01.02; 24.04.05 | day-first | year-first
          04/04/1980 | day-first | day-first
          19/02/1990; 02/30/1990; 12/31/9999; soon | day-first | day-first
          1980-04-03; 30399 | day-first | none
          """)
  void surveysTheOrderOfAColumn(String cells, String usual, String expected) {
    assertThat(trial.set("usual-date-order", usual).survey(new DateOrderSurvey(), cells))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          24-03-83 | 1983-03-24
          5-ene-60 | 1960-01-05
          24-12-26 | 1926-12-24
          24-03-26 | !date-century
          24-03-15 | !date-century
          11-09-2022 | 2022-09-11
          2026-06-16 | 2026-06-16
          2026 | 2026
          2026-06-17 | !date-future
          2026-07 | !date-future
          """)
  void readsABirthYearOnlyWhereOneCenturyIsPossible(String text, String expected) {
    assertThat(
            trial.set("date-order", "day-first").outcome(call -> functions.birthDate(call, text)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-06-16, 2026-06-16",
    "2026-06-16 23:30Z, 2026-06-16T23:30:00+00:00",
    "2026-06, 2026-06",
    "2026-06-17, !date-future",
    "2026-07, !date-future",
    "24-03-30, !date-future"
  })
  void nobodyHasDiedOnADayToCome(String text, String expected) {
    assertThat(
            trial
                .set("date-order", "day-first")
                .outcome(call -> functions.pastDateTime(call, text)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          15-01-2024 09:30 | America/Santiago | 2024-01-15T09:30:00-03:00
          20-06-2024 22:10 hrs | America/Santiago | 2024-06-20T22:10:00-04:00
          6/20/2024 10:10:05 PM | America/Santiago | 2024-06-20T22:10:05-04:00
          20-06-2024 12:10 a. m. | America/Santiago | 2024-06-20T00:10:00-04:00
          20-06-2024 24:00 | America/Santiago | 2024-06-21T00:00:00-04:00
          45306.3958333333 | America/Santiago | 2024-01-15T09:30:00-03:00
          2015-07-01T10:00:00.000 | America/Santiago | 2015-07-01T10:00:00-03:00
          2022-09-11 | America/Santiago | 2022-09-11
          2022-09-11T00:30 | America/Santiago | 2022-09-11T01:30:00-03:00 +time-gap
          2019-09-08 00:00 | America/Santiago | 2019-09-08T01:00:00-03:00 +time-gap
          2022-04-02 23:30 | America/Santiago | 2022-04-02T23:30:00-03:00 +time-overlap
          1920-05-01 10:00 | America/Santiago | 1920-05-01T10:00:45-04:42
          2024-06-20 10:00 | America/Punta_Arenas | 2024-06-20T10:00:00-03:00
          2024-06-20 10:00 | Pacific/Easter | 2024-06-20T10:00:00-06:00
          2024.04.04 10:20 | Asia/Ulaanbaatar | 2024-04-04T10:20:00+08:00
          2016.07.01 09:00 | Asia/Ulaanbaatar | 2016-07-01T09:00:00+09:00
          2016.03.26 02:00 | Asia/Ulaanbaatar | 2016-03-26T03:00:00+09:00 +time-gap
          2024.04.04 10:20 | Asia/Hovd | 2024-04-04T10:20:00+07:00
          2024-03-10T08:30:00.25Z | Asia/Hovd | 2024-03-10T08:30:00.25+00:00
          2024-03-10 08:30-04 | | 2024-03-10T08:30:00-04:00
          2024-03-10 | | 2024-03-10
          2024-03-10 08:30 | | !zone-missing
          2024-03-10 08:30+15:00 | | !time-invalid
          2024-03 08:30 | UTC | !date-invalid
          """)
  void givesATimeTheOffsetOfItsDay(String text, String zone, String expected) {
    assertThat(trial.set("zone", zone).outcome(call -> functions.dateTime(call, text, "")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2024-01-15 | 9:30 | 2024-01-15T09:30:00+00:00
          2024-01-15 | 0930 | 2024-01-15T09:30:00+00:00
          2024-01-15 | 930 | 2024-01-15T09:30:00+00:00
          2024-01-15 | 093000 | 2024-01-15T09:30:00+00:00
          2024-01-15 | 9.30 | 2024-01-15T09:30:00+00:00
          2024-01-15 | 0,3958333333 | 2024-01-15T09:30:00+00:00
          2024-01-15 | 1899-12-30 09:30:00 | 2024-01-15T09:30:00+00:00
          2024-01-15 00:00:00 | 09:30 | 2024-01-15T09:30:00+00:00
          2024-01-15 09:30:20 | 09:30 | 2024-01-15T09:30:20+00:00
          2024-01-15 10:00 | 09:30 | !time-conflict
          2024-01-15 | 2024-01-16 09:30 | !time-invalid
          2024-01-15 | 9 | !time-invalid
          2024-01-15 | 0.25 | !time-invalid
          2024-01-15 | 09:60 | !time-invalid
          2024-01-15 | | !time-missing
          """)
  void takesTheTimeFromAnotherColumn(String text, String time, String expected) {
    assertThat(
            trial
                .set("zone", "UTC")
                .outcome(call -> functions.instant(call, text, Trial.orBlank(time))))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2024 | 2024
          202403 | 2024-03
          20240310-0400 | 2024-03-10
          2024031008 | 2024-03-10T08:00:00-03:00
          20240310083000.1234 | 2024-03-10T08:30:00.1234-03:00
          20240310083000+0000 | 2024-03-10T08:30:00+00:00
          20240501101500-0400 | 2024-05-01T10:15:00-04:00
          2024-03-10 | 2024-03-10
          00000000 | none +date-placeholder
          45306 | !date-malformed
          20241310 | !date-invalid
          """)
  void readsHl7Timestamps(String text, String expected) {
    assertThat(
            trial
                .inHl7()
                .set("zone", "America/Santiago")
                .outcome(call -> functions.dateTime(call, text, "")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"zone, America/Santigo", "date-order, dmy", "usual-date-order, ymd"})
  void refusesASettingThatItCannotUse(String name, String value) {
    functions.check(functions.settings());
    assertThatThrownBy(() -> functions.check(Map.of(name, value)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("setting " + name);
  }
}
