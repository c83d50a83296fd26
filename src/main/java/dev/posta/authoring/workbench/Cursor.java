package dev.posta.authoring.workbench;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where in a mapping someone is typing. It goes by indentation and brackets, since half a line is
 * seldom valid YAML.
 *
 * @param parents the keys above, outermost first
 * @param key whose value is being typed; null while a key is
 * @param typed that key or value so far
 */
record Cursor(List<String> parents, @Nullable String key, String typed) {
  private static final Pattern INDENT = Pattern.compile("(?: |- )*+");
  private static final Pattern PARENT = Pattern.compile("([^#].*?):(?: +[#&].*| *)");

  /** The last line ends at the cursor. */
  static Cursor after(List<String> lines) {
    String last = lines.get(lines.size() - 1);
    List<String> parents = new ArrayList<>();
    int depth = indent(last);
    for (int i = lines.size() - 2; i >= 0 && depth > 0; i--) {
      int indent = indent(lines.get(i));
      Matcher parent = PARENT.matcher(lines.get(i).substring(indent));
      if (indent < depth && parent.matches()) {
        parents.add(0, parent.group(1));
        depth = indent;
      }
    }
    return inLine(parents, last.substring(indent(last)));
  }

  private static Cursor inLine(List<String> above, String line) {
    // For each open bracket, the key before it, or "".
    Deque<String> open = new ArrayDeque<>();
    String key = null;
    int start = 0;
    int next = 0;
    while (next < line.length()) {
      char c = line.charAt(next++);
      boolean first = line.substring(start, next - 1).isBlank();
      if (first && (c == '\'' || c == '"')) {
        int end = line.indexOf(c, next);
        next = end < 0 ? line.length() : end + 1;
      } else if (key == null && line.startsWith(": ", next - 1)) {
        key = line.substring(start, next - 1).strip();
        start = next;
      } else if (isPunctuation(c, first, open)) {
        follow(c, key, open);
        key = null;
        start = next;
      }
    }
    List<String> parents =
        Stream.concat(above.stream(), open.stream().filter(one -> !one.isEmpty())).toList();
    return new Cursor(parents, key, line.substring(start).stripLeading());
  }

  private static boolean isPunctuation(char c, boolean first, Deque<String> open) {
    return (first && "{[".indexOf(c) >= 0) || (!open.isEmpty() && ",}]".indexOf(c) >= 0);
  }

  private static void follow(char punctuation, @Nullable String key, Deque<String> open) {
    if (punctuation == '{' || punctuation == '[') {
      open.addLast(Objects.requireNonNullElse(key, ""));
    } else if (punctuation != ',') {
      open.removeLast();
    }
  }

  private static int indent(String line) {
    Matcher indent = INDENT.matcher(line);
    return indent.lookingAt() ? indent.end() : 0;
  }
}
