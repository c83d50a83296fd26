package dev.posta.console.web;

import java.text.NumberFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Component;

/** How templates write numbers and times, as {@code @formats}. */
@Component("formats")
public final class Formats {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final MessageSource messages;

  Formats(MessageSource messages) {
    this.messages = messages;
  }

  public String number(long count) {
    return NumberFormat.getIntegerInstance(LocaleContextHolder.getLocale()).format(count);
  }

  /** In UTC. In a {@code time} element, the page's script turns it into the reader's zone. */
  public String time(@Nullable Instant time) {
    return time == null ? "" : TIME.format(time);
  }

  /** In the largest unit that it has two of. */
  public String duration(Duration length) {
    if (length.toDays() >= 2) {
      return unit("days", length.toDays());
    } else if (length.toHours() >= 2) {
      return unit("hours", length.toHours());
    }
    return length.toMinutes() >= 2
        ? unit("minutes", length.toMinutes())
        : unit("seconds", Math.max(0, length.toSeconds()));
  }

  private String unit(String name, long count) {
    return messages.getMessage(
        "unit." + name, new Object[] {count}, LocaleContextHolder.getLocale());
  }
}
