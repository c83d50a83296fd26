package dev.posta.mapping.library;

import dev.posta.mapping.function.FunctionLibrary;
import dev.posta.mapping.function.MappingFunction;
import dev.posta.problem.BadValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times of day and lengths of time. */
public final class ScheduleFunctions implements FunctionLibrary {
  private static final Pattern TIME =
      Pattern.compile(
          "([01]\\d|2[0-3])(?::?([0-5]\\d)(?::?([0-5]\\d)(\\.\\d{1,9})?)?)?(?:[+-]\\d{4})?");
  private static final Pattern AMOUNT = Pattern.compile("\\d{1,6}(\\.\\d{1,9})?");

  @MappingFunction("A FHIR time, from HL7's HHMMSS or from HH:MM:SS. It cannot hold an offset.")
  public String time(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      throw new BadValue("time-invalid", "the value is no time of day; write it as HHMM or HHMMSS");
    }
    return String.join(
            ":",
            time.group(1),
            Objects.toString(time.group(2), "00"),
            Objects.toString(time.group(3), "00"))
        + Objects.toString(time.group(4), "");
  }

  @MappingFunction(
      "A length of time in whole minutes, rounded up. The unit is s, min, h, d or wk, or its"
          + " English name.")
  public String minutes(String amount, String unit) {
    int seconds =
        switch (unit.toLowerCase(Locale.ROOT)) {
          case "s", "sec", "second", "seconds" -> 1;
          case "m", "min", "mins", "minute", "minutes" -> 60;
          case "h", "hr", "hrs", "hour", "hours" -> 3600;
          case "d", "day", "days" -> 86_400;
          case "wk", "week", "weeks" -> 604_800;
          default -> 0;
        };
    if (seconds == 0 || !AMOUNT.matcher(amount).matches()) {
      throw new BadValue(
          "duration-invalid",
          "the value is no length of time; send a number in s, min, h, d or wk");
    }
    return new BigDecimal(amount)
        .multiply(BigDecimal.valueOf(seconds))
        .divide(BigDecimal.valueOf(60), 0, RoundingMode.UP)
        .toPlainString();
  }

  @MappingFunction(
      "The whole minutes from one FHIR dateTime to another. No value unless both have a time.")
  public @Nullable String minutesUntil(String start, String end) {
    if (!start.contains("T") || !end.contains("T")) {
      return null;
    }
    try {
      Duration length = Duration.between(OffsetDateTime.parse(start), OffsetDateTime.parse(end));
      return Long.toString(length.toMinutes());
    } catch (DateTimeParseException e) {
      throw new BadValue("duration-invalid", "it takes two FHIR dateTimes; add | dateTime");
    }
  }

  @MappingFunction("A FHIR instant, so many minutes later. With no minutes, no value.")
  public @Nullable String plusMinutes(String instant, String minutes) {
    try {
      return minutes.isEmpty()
          ? null
          : DateTimeFormatter.ISO_OFFSET_DATE_TIME
              .format(OffsetDateTime.parse(instant).plusMinutes(Integer.parseInt(minutes)))
              .replace("Z", "+00:00");
    } catch (DateTimeParseException | NumberFormatException e) {
      throw new BadValue(
          "duration-invalid", "it takes an instant and whole minutes; add | instant and | minutes");
    }
  }
}
