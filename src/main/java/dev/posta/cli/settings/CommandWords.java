package dev.posta.cli.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * A command line before it is parsed, which cannot be done until the settings are in it.
 *
 * @param command the innermost that the words name
 * @param end where its name ends
 */
record CommandWords(List<String> words, CommandSpec command, int end) {

  static CommandWords of(CommandLine posta, List<String> words) {
    CommandLine command = posta;
    int end = 0;
    for (int i = 0; i < words.size(); i++) {
      CommandLine inner = command.getSubcommands().get(words.get(i));
      if (inner != null) {
        command = inner;
        end = i + 1;
      } else if (words.get(i).equals(Launch.CONFIG)) {
        i++;
      } else if (!words.get(i).startsWith(Launch.CONFIG + "=")) {
        break;
      }
    }
    return new CommandWords(words, command.getCommandSpec(), end);
  }

  boolean has(String flag) {
    return flags().contains(flag) || !values(flag).isEmpty();
  }

  List<String> values(String flag) {
    List<String> flags = flags();
    List<String> values = new ArrayList<>();
    for (int i = 0; i < flags.size(); i++) {
      if (flags.get(i).startsWith(flag + "=")) {
        values.add(flags.get(i).substring(flag.length() + 1));
      } else if (flags.get(i).equals(flag) && i + 1 < flags.size()) {
        values.add(flags.get(i + 1));
      }
    }
    return values;
  }

  /** With more options, ahead of the user's own. */
  String[] with(List<String> options) {
    return Stream.of(words.subList(0, end), options, words.subList(end, words.size()))
        .flatMap(List::stream)
        .toArray(String[]::new);
  }

  private List<String> flags() {
    return words.contains("--") ? words.subList(0, words.indexOf("--")) : words;
  }
}
