package dev.posta.mapping.rule;

import dev.posta.mapping.expression.Value;
import dev.posta.mapping.result.MappedResource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.Narrative;
import org.hl7.fhir.utilities.xhtml.NodeType;
import org.hl7.fhir.utilities.xhtml.XhtmlNode;

/** Generates narrative. Source text only ever becomes a text node, so it cannot become markup. */
final class Narratives {
  private Narratives() {}

  static boolean is(Target target) {
    return target.type().equals("Narrative");
  }

  static Content paragraph(Target target, Value value) {
    return new Content.Paragraphs(
        List.of(
            value instanceof Value.Made made
                ? new Content.Link(made.resource())
                : new Content.Text(Primitives.check(target, value.text()))));
  }

  /** Adds a node's paragraphs to an earlier narrative among its siblings, if there is one. */
  static boolean continues(Node node, List<Node> siblings) {
    if (!(node.content() instanceof Content.Paragraphs more)) {
      return false;
    }
    for (int i = 0; i < siblings.size(); i++) {
      Node earlier = siblings.get(i);
      if (earlier.content() instanceof Content.Paragraphs first) {
        List<Content> all = Stream.concat(first.items().stream(), more.items().stream()).toList();
        siblings.set(
            i,
            new Node(
                earlier.target(),
                earlier.origin().plus(node.origin()),
                new Content.Paragraphs(all),
                List.of()));
        return true;
      }
    }
    return false;
  }

  /** The function gives what is written in a resource's place; each is told of once. */
  static void write(
      Narrative narrative, Content.Paragraphs content, Function<MappedResource, Instance> targets) {
    XhtmlNode div = new XhtmlNode(NodeType.Element, "div");
    div.setAttribute("xmlns", XhtmlNode.XMLNS);
    div.setAttribute("class", MappedResource.NARRATIVE_CLASS);
    List<Instance> told = new ArrayList<>();
    for (Content item : content.items()) {
      if (item instanceof Content.Text text) {
        addLines(div.para(), text.text());
      } else if (item instanceof Content.Link link
          && !told.contains(targets.apply(link.target()))) {
        Instance resource = targets.apply(link.target());
        told.add(resource);
        String display = resource.display();
        addLines(div.para(), display.isBlank() ? resource.rule.profile().type() : display);
      }
    }
    narrative.setStatus(Narrative.NarrativeStatus.GENERATED).setDiv(div);
  }

  private static void addLines(XhtmlNode paragraph, String text) {
    List<String> lines = text.strip().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (i > 0) {
        paragraph.br();
      }
      paragraph.addText(lines.get(i));
    }
  }
}
