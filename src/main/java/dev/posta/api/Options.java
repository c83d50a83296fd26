package dev.posta.api;

import dev.posta.mapping.Mapping;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** What {@code --set}, {@code --guide} and {@code --package} say to a command. Immutable. */
public final class Options {
  /** The mapping as its file has it. */
  public static final Options NONE = new Options(Mapping.Options.NONE);

  private final Mapping.Options given;

  private Options(Mapping.Options given) {
    this.given = given;
  }

  /** With a setting of the mapping changed, such as {@code facility} or {@code zone}. */
  public Options withSetting(String name, String value) {
    Map<String, String> settings = new LinkedHashMap<>(given.settings());
    settings.put(name, value);
    return new Options(given.withSettings(settings));
  }

  /** With a shipped guide, or the one in a folder, in place of the mapping's own. */
  public Options withGuide(String nameOrFolder) {
    return new Options(new Mapping.Options(nameOrFolder, given.packages(), given.settings()));
  }

  /** With one more official FHIR package. */
  public Options withPackage(Path tgz) {
    var packages = Stream.concat(given.packages().stream(), Stream.of(tgz)).toList();
    return new Options(new Mapping.Options(given.guide(), packages, given.settings()));
  }

  Mapping.Options forMapping() {
    return given;
  }
}
