package dev.posta.cli.settings;

import dev.posta.delivery.FhirServer;
import dev.posta.guide.Guide;
import dev.posta.pipeline.RejectLimit;
import dev.posta.pipeline.RetentionPeriod;
import dev.posta.problem.Refusal;
import dev.posta.routing.FeedOptions;
import dev.posta.routing.feed.AckMode;
import dev.posta.routing.feed.ProcessingIds;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;

/** Turns a setting into the flags that say the same. */
final class SettingFlags {
  private SettingFlags() {}

  static List<String> of(Setting setting, OptionSpec option) {
    boolean paths = List.of(option.auxiliaryTypes()).contains(Path.class);
    return items(setting, option.isMultiValue()).stream()
        .map(value -> checked(setting, value))
        .map(value -> paths ? setting.path(value) : withFileResolved(setting, value))
        .map(value -> setting.flag() + "=" + value)
        .toList();
  }

  /** A variable holds a list with commas between its items. */
  static List<String> items(Setting setting, boolean list) {
    if (!list || setting.folder() != null) {
      return setting.values();
    }
    // A mapping's setting may have commas of its own.
    String comma = setting.name().equals(Setting.SET) ? ",(?=\\s*[\\w.-]+=)" : ",";
    return Stream.of(setting.values().get(0).split(comma)).map(String::strip).toList();
  }

  /** These values are read later, by code that could not say which line they came from. */
  private static String checked(Setting setting, String value) {
    if (value.isBlank()) {
      throw new Refusal(setting.wrong("it has no value; give one, or remove it"));
    }
    try {
      switch (setting.name()) {
        case "to" -> FhirServer.checked(value);
        case "retention" -> RetentionPeriod.parse(value);
        case "max-rejects" -> RejectLimit.parse(value);
        case "mllp" -> FeedOptions.Port.parse(value);
        case "mllp-acks" -> AckMode.parse(value);
        case "processing-ids" -> ProcessingIds.parse(value);
        default -> {}
      }
      return value;
    } catch (Refusal e) {
      throw new Refusal(setting.wrong(e.problems().get(0).message()));
    }
  }

  /** A guide and a mapping go by a name or by a path. */
  private static String withFileResolved(Setting setting, String value) {
    return switch (setting.name()) {
      case "guide" ->
          Files.isDirectory(Path.of(setting.path(value))) && !Guide.shipped().contains(value)
              ? setting.path(value)
              : value;
      case "mllp" -> {
        String mapping = FeedOptions.Port.parse(value).mapping();
        yield Files.isRegularFile(Path.of(setting.path(mapping)))
            ? setting.path(mapping) + value.substring(mapping.length())
            : value;
      }
      default -> value;
    };
  }
}
