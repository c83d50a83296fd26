package dev.posta.mapping.file;

import java.nio.file.Path;

/** Reads a YAML file that goes with a mapping, under the same rules and limits. */
public final class YamlFile {
  private YamlFile() {}

  /** Throws a {@link Fault} with its position if the file is not YAML. */
  public static Yaml read(Path file) {
    return YamlReader.read(MappingFiles.label(file), new MappingFiles(null).read(file));
  }
}
