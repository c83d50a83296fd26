package dev.posta.mapping.library;

import dev.posta.mapping.function.Call;
import dev.posta.mapping.function.FunctionLibrary;
import dev.posta.mapping.function.MappingFunction;
import dev.posta.national.time.DateOrder;
import dev.posta.national.time.DateReader;
import dev.posta.problem.Refusal;
import dev.posta.problem.Suggestion;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Dates and times. */
public final class DateFunctions implements FunctionLibrary {
  static final String ORDER = "date-order";
  private static final String USUAL_ORDER = "usual-date-order";
  private static final String ZONE = "zone";

  private final Map<String, ZoneId> zones = new ConcurrentHashMap<>();

  @Override
  public Map<String, String> settings() {
    return Map.of(ZONE, "", ORDER, "", USUAL_ORDER, DateOrder.DAY_FIRST.toString());
  }

  @Override
  public void check(Map<String, String> settings) {
    String[] orders =
        Arrays.stream(DateOrder.values()).map(DateOrder::toString).toArray(String[]::new);
    Choices.check(settings, ORDER, orders);
    Choices.check(settings, USUAL_ORDER, orders);
    String zone = settings.getOrDefault(ZONE, "");
    try {
      zone(zone);
    } catch (DateTimeException e) {
      throw new Refusal(
          "zone-unknown",
          "the setting zone is "
              + zone
              + ", which this Java does not know; use an IANA name such as America/Santiago, or"
              + " update Java if the zone is new"
              + Suggestion.didYouMean(zone, ZoneId.getAvailableZoneIds()));
    }
  }

  @MappingFunction(
      value = "A FHIR date. A partial date stays partial, and a time of day is dropped.",
      survey = DateOrderSurvey.class)
  public @Nullable String date(Call call, String text) {
    return reader(call).date(text);
  }

  @MappingFunction(
      value =
          "As date, but never in the future, and a two-digit year only where one century is"
              + " possible.",
      survey = DateOrderSurvey.class)
  public @Nullable String birthDate(Call call, String text) {
    return reader(call).birthDate(text);
  }

  @MappingFunction(
      value =
          "A FHIR dateTime, with the offset stated or else that of the setting zone. The time may"
              + " come from another field; a date with none stays a date.",
      optional = 1,
      survey = DateOrderSurvey.class)
  public @Nullable String dateTime(Call call, String text, String time) {
    return reader(call).dateTime(text, time, zone(call.setting(ZONE)));
  }

  @MappingFunction(
      value = "As dateTime, but never on a day to come: for a date of death.",
      survey = DateOrderSurvey.class)
  public @Nullable String pastDateTime(Call call, String text) {
    return reader(call).pastDateTime(text, zone(call.setting(ZONE)));
  }

  @MappingFunction(
      value = "As dateTime, but the time of day is required.",
      optional = 1,
      survey = DateOrderSurvey.class)
  public @Nullable String instant(Call call, String text, String time) {
    return reader(call).instant(text, time, zone(call.setting(ZONE)));
  }

  static DateOrder usualOrder(Call call) {
    return Objects.requireNonNullElse(
        DateOrder.named(call.setting(USUAL_ORDER)), DateOrder.DAY_FIRST);
  }

  private static DateReader reader(Call call) {
    return new DateReader(
        call.fromHl7(),
        DateOrder.named(call.setting(ORDER)),
        usualOrder(call),
        call.clock(),
        call::warn);
  }

  private @Nullable ZoneId zone(String name) {
    return name.isEmpty() ? null : zones.computeIfAbsent(name, ZoneId::of);
  }
}
