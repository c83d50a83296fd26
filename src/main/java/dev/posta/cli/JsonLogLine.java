package dev.posta.cli;

import ch.qos.logback.classic.pattern.ClassicConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import com.google.gson.JsonObject;
import dev.posta.problem.Problem;
import java.time.temporal.ChronoUnit;

/** The {@code %json} of logback.xml. It leaves out exceptions, which may quote a record. */
public final class JsonLogLine extends ClassicConverter {
  @Override
  public String convert(ILoggingEvent event) {
    var line = new JsonObject();
    line.addProperty("time", event.getInstant().truncatedTo(ChronoUnit.MILLIS).toString());
    line.addProperty("level", event.getLevel().toString());
    line.addProperty("message", event.getFormattedMessage());
    Problem.codeIn(event.getFormattedMessage()).ifPresent(code -> line.addProperty("code", code));
    return line.toString();
  }
}
