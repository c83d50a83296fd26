package dev.posta.national.time;

import dev.posta.problem.BadValue;
import dev.posta.problem.Problem;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns written dates into FHIR's. Each method gives null, with a warning, for a placeholder.
 *
 * @param hl7 whether digits alone are HL7's DTM, and never a spreadsheet's serial number
 * @param order the source's order, if it is known
 * @param usual the order to assume where it is not
 */
public record DateReader(
    boolean hl7,
    @Nullable DateOrder order,
    DateOrder usual,
    Clock clock,
    Consumer<Problem> warnings) {

  /** How far ahead a two-digit year may lie, for appointments and expiry dates. */
  private static final int YEARS_AHEAD = 10;

  public @Nullable String date(String text) {
    Day day = settle(WrittenDate.read(text, hl7));
    return day == null ? null : withCentury(day).toString();
  }

  public @Nullable String birthDate(String text) {
    Day day = settle(WrittenDate.read(text, hl7));
    if (day == null) {
      return null;
    }
    LocalDate today = Timestamps.latestToday(clock);
    if (day.shortYear()) {
      // No age is too great to rule a century out: old registries hold the long dead.
      if (!day.inCentury(2000).isAfter(today)) {
        throw new BadValue(
            "date-century",
            "the two-digit year of birth may be in either century; write all four digits");
      }
      day = existing(day.inCentury(1900));
    }
    if (day.isAfter(today)) {
      throw new BadValue("date-future", "the date of birth is in the future; correct it");
    }
    return day.toString();
  }

  /**
   * A date with its time and offset, or the date alone where there is no time.
   *
   * @param timeCell the time from another field, or {@code ""}
   */
  public @Nullable String dateTime(String text, String timeCell, @Nullable ZoneId zone) {
    WrittenDate written = WrittenDate.read(text, hl7);
    Day settled = settle(written);
    if (settled == null) {
      return null;
    }
    Day day = withCentury(settled);
    TimeOfDay time =
        timeCell.isBlank()
            ? written.time()
            : agreed(written.time(), TimeOfDay.read(timeCell, settled));
    if (time == null) {
      return day.toString();
    }
    if (day.day() == 0) {
      throw new BadValue(
          "date-invalid", "a time of day needs a whole date; write the day and the month");
    }
    return Timestamps.write(LocalDate.of(day.year(), day.month(), day.day()), time, zone, warnings);
  }

  /** As {@link #dateTime}, but never on a day to come. */
  public @Nullable String pastDateTime(String text, @Nullable ZoneId zone) {
    String moment = dateTime(text, "", zone);
    // FHIR's dates sort as text, and a partial one before its first day.
    String today = Timestamps.latestToday(clock).toString();
    if (moment != null && moment.split("T", -1)[0].compareTo(today) > 0) {
      throw new BadValue("date-future", "the date is in the future; correct it");
    }
    return moment;
  }

  /** As {@link #dateTime}, but the time is required. */
  public @Nullable String instant(String text, String timeCell, @Nullable ZoneId zone) {
    String instant = dateTime(text, timeCell, zone);
    if (instant != null && instant.indexOf('T') < 0) {
      throw new BadValue("time-missing", "an instant needs a time of day; add it to the date");
    }
    return instant;
  }

  private static TimeOfDay agreed(@Nullable TimeOfDay inDate, TimeOfDay apart) {
    // Databases add midnight to a date that has no time.
    if (inDate == null || inDate.second() == 0) {
      return apart;
    }
    if (inDate.second() / 60 != apart.second() / 60) {
      throw new BadValue(
          "time-conflict",
          "the date holds a time that differs from the time given apart; correct one");
    }
    return inDate.offset() == null && apart.offset() != null ? apart : inDate;
  }

  private @Nullable Day settle(WrittenDate written) {
    if (written.isPlaceholder()) {
      warnings.accept(
          Problem.warning(
              "date-placeholder", "the date is a placeholder for an empty one, so it is left out"));
      return null;
    }
    Day fixed = written.fixed();
    if (fixed != null) {
      if (!hl7 && fixed.month() == 0 && fixed.day() == 0 && !fixed.exists()) {
        throw new BadValue(
            "date-invalid",
            "the number is no year between 1800 and 2199; if it is a spreadsheet's serial for a day"
                + " before May 1927, write that day as YYYY-MM-DD");
      }
      return existing(fixed);
    }
    Map<DateOrder, Day> possible = written.possible();
    if (possible.isEmpty()) {
      throw noSuchDate();
    }
    DateOrder chosen = order == null ? usual.orFirstOf(possible.keySet()) : order;
    Day day = possible.get(chosen);
    if (day == null) {
      throw new BadValue(
          "date-order",
          "the date cannot be read " + chosen + "; correct it, or change the setting date-order");
    }
    if (order == null && !possible.values().stream().allMatch(day::equals)) {
      warnings.accept(chosen.assumed());
    }
    return day;
  }

  private Day withCentury(Day day) {
    if (!day.shortYear()) {
      return day;
    }
    warnings.accept(
        Problem.warning(
            "date-short-year",
            "the two-digit year is read as the latest that is at most "
                + YEARS_AHEAD
                + " years ahead"));
    int latest = Timestamps.latestToday(clock).getYear() + YEARS_AHEAD;
    return existing(day.inCentury((latest - day.year()) / 100 * 100));
  }

  private static Day existing(Day day) {
    if (!day.exists()) {
      throw noSuchDate();
    }
    return day;
  }

  private static BadValue noSuchDate() {
    return new BadValue(
        "date-invalid", "the calendar has no such date between 1800 and 2199; correct it");
  }
}
