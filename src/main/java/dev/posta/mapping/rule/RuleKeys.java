package dev.posta.mapping.rule;

import dev.posta.guide.Element;
import dev.posta.guide.Guide;
import dev.posta.guide.Structure;
import dev.posta.problem.Position;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What may stand before the colon on a line of a resource, for an editor to offer. */
public final class RuleKeys {
  private static final List<String> TRANSPARENT = List.of("first-of", "all-of");

  private RuleKeys() {}

  public static List<String> ofResource() {
    return ResourceCompiler.KEYS;
  }

  public static List<String> directives() {
    return RuleCompiler.DIRECTIVES;
  }

  /**
   * The children, slices and extensions at the end of a path, each with its type and cardinality.
   *
   * @throws Fault if the profile has no such path
   */
  public static Map<String, String> below(Guide guide, Structure profile, List<String> steps) {
    var targets = new Targets(guide);
    Target target = Targets.root(profile);
    for (String step : steps) {
      if (!TRANSPARENT.contains(step) && (!step.equals("value") || target.wrapsValue())) {
        target = targets.child(target, step, Position.of(profile.id()));
      }
    }
    Map<String, String> keys = new LinkedHashMap<>();
    Targets.byStep(target)
        .forEach(
            (step, child) -> {
              if (child.element().max() > 0 && !step.startsWith("extension:")) {
                keys.put(step, child.type() + " " + cardinality(child.element()));
              }
            });
    return keys;
  }

  private static String cardinality(Element element) {
    return element.min() + ".." + (element.max() == Integer.MAX_VALUE ? "*" : element.max());
  }
}
