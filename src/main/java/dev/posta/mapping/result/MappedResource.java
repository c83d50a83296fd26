package dev.posta.mapping.result;

import dev.posta.problem.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hl7.fhir.r4.model.Resource;

/**
 * One resource that a record makes or refers to. Two are equal only if they are the same object.
 */
public final class MappedResource {
  /** The class of a mapping's narrative, which tells it from one that a server generated. */
  public static final String NARRATIVE_CLASS = "posta";

  private final String name;
  private final Resource resource;
  private final WritePolicy write;
  private final boolean inPassing;
  private final Origins origins;
  private final List<Key> keys = new ArrayList<>();
  private final List<Key> otherSpellings = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Deletion> deletions = new ArrayList<>();
  private final List<Predecessor> predecessors = new ArrayList<>();
  private final Set<String> fillOnly = new LinkedHashSet<>();
  private final Set<String> retires = new LinkedHashSet<>();
  private boolean linkForbidden;

  public MappedResource(
      String name, Resource resource, WritePolicy write, boolean inPassing, Origins origins) {
    this.name = name;
    this.resource = resource;
    this.write = write;
    this.inPassing = inPassing;
    this.origins = origins;
  }

  /** Its name in the mapping, such as {@code patient}. */
  public String name() {
    return name;
  }

  public Resource resource() {
    return resource;
  }

  public WritePolicy write() {
    return write;
  }

  /** Whether the record stands without it: references to it may fall back to its identifier. */
  public boolean inPassing() {
    return inPassing;
  }

  /**
   * The identifiers that name it, the best first. Empty when it has only a local number of an
   * unknown facility, which must never be used to find it.
   */
  public List<Key> keys() {
    return keys;
  }

  /** Ways in which other software may have written its keys. To search by, never to write. */
  public List<Key> otherSpellings() {
    return otherSpellings;
  }

  /** The references in it that point at other resources of the record. */
  public List<Link> links() {
    return links;
  }

  public List<Deletion> deletions() {
    return deletions;
  }

  public List<Predecessor> predecessors() {
    return predecessors;
  }

  /** The elements that the record writes only where they have no value yet. */
  public Set<String> fillOnly() {
    return fillOnly;
  }

  /** The elements that list its children. A child that drops out of one was entered in error. */
  public Set<String> retires() {
    return retires;
  }

  /** Whether it is a patient whose profile forbids {@code link}, so that merges need a Linkage. */
  public boolean linkForbidden() {
    return linkForbidden;
  }

  public void forbidLink() {
    linkForbidden = true;
  }

  /** Adds the source field and the mapping line to a problem with this resource. */
  public Problem locate(Problem problem) {
    return origins.locate(problem);
  }
}
