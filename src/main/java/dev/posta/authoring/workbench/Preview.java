package dev.posta.authoring.workbench;

import dev.posta.mapping.result.RecordTrace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What unsaved text makes of one record of a sample. It holds the sample's values.
 *
 * @param findings those of {@code check}, then the record's problems
 * @param record null if the mapping does not load, or the sample has no record
 */
public record Preview(List<Finding> findings, @Nullable MappedSample record) {
  /**
   * A line of a mapping.
   *
   * @param edited whether it is in the unsaved text, and not in a file that this builds on
   */
  public record RulePlace(String file, long line, int column, boolean edited, String text) {}

  /** A problem, with the indexes of the record's fields that it concerns. */
  public record Finding(
      String severity,
      String code,
      String message,
      @Nullable String field,
      @Nullable String detail,
      List<Integer> fields,
      @Nullable RulePlace rule) {}

  /**
   * One record and its resources.
   *
   * @param starts the lines on which the sample's records start
   * @param index this record's place among those
   * @param unread the filled fields that no rule names
   */
  public record MappedSample(
      List<Long> starts,
      int index,
      String verdict,
      @Nullable String skippedBecause,
      List<SampleField> fields,
      List<String> unread,
      List<MadeResource> resources) {}

  /** A filled cell or HL7v2 field. */
  public record SampleField(String name, String value) {}

  /** A resource, under its name in the mapping. One that is not written is only referred to. */
  public record MadeResource(String name, String type, boolean written, List<MadeValue> values) {}

  /**
   * One value of a resource.
   *
   * @param from {@code record}, {@code setting}, {@code literal}, {@code guide} or {@code posta}
   * @param fields indexes into the record's fields
   */
  public record MadeValue(
      String path,
      String value,
      String from,
      @Nullable String field,
      List<Integer> fields,
      List<RecordTrace.Step> functions,
      @Nullable RulePlace rule) {}
}
