package dev.posta.cli.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The commented files of a new site. A setting exists if their posta.yaml has a line for it. */
public final class Template {
  public static final String FILE_NAME = "posta.yaml";

  /** {@code #name: example}, and perhaps {@code # or other-name} after it. */
  private static final Pattern LINE =
      Pattern.compile("(?m)^#?([a-z][a-z0-9-]*):.*?(?:# or ([a-z0-9-]+))?$");

  private Template() {}

  public static String text(String name) {
    try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether it takes several values. */
  static boolean isList(String name) {
    return text(FILE_NAME).contains("\n#" + name + ": [") || name.equals(Setting.SET);
  }

  public static Set<String> settingNames() {
    Set<String> names = new TreeSet<>();
    for (Matcher line = LINE.matcher(text(FILE_NAME)); line.find(); ) {
      names.add(line.group(1));
      if (line.group(2) != null) {
        names.add(line.group(2));
      }
    }
    return names;
  }
}
