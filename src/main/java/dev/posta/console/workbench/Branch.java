package dev.posta.console.workbench;

import dev.posta.authoring.workbench.Preview;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a resource that is drawn as a tree.
 *
 * @param value null for an element that only holds others
 */
record Branch(int depth, String name, Preview.@Nullable MadeValue value) {
  /** The values come sorted by path, so that those of one element are neighbours. */
  static List<Branch> of(Preview.MadeResource resource) {
    List<Branch> lines = new ArrayList<>();
    String[] previous = {};
    for (Preview.MadeValue value : resource.values()) {
      String[] steps = value.path().split("\\.", -1);
      for (int i = Math.max(1, Arrays.mismatch(previous, steps)); i < steps.length; i++) {
        lines.add(new Branch(i - 1, steps[i], i == steps.length - 1 ? value : null));
      }
      previous = steps;
    }
    return lines;
  }
}
