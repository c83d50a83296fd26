package dev.posta.mapping.library;

import dev.posta.guide.Ucum;
import dev.posta.mapping.function.FunctionLibrary;
import dev.posta.mapping.function.MappingFunction;
import dev.posta.problem.BadValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numbers and units of measurements. */
public final class ResultFunctions implements FunctionLibrary {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})");
  private static final int LONGEST_UNIT = 100;

  /** Numbers as FHIR's SampledData holds them. */
  public record Samples(String data, int dimensions) {}

  @MappingFunction("The unit if it is valid UCUM, else no value.")
  public @Nullable String ucum(String unit) {
    boolean plausible =
        unit.length() <= LONGEST_UNIT && unit.chars().allMatch(c -> c > ' ' && c <= '~');
    return plausible && Ucum.service().validate(unit) == null ? unit : null;
  }

  @MappingFunction(
      "A FHIR decimal if the text is a plain number with a decimal point or none, else no value.")
  public @Nullable String number(String text) {
    return NUMBER.matcher(text).matches() ? new BigDecimal(text).toPlainString() : null;
  }

  @MappingFunction(
      "The .data and .dimensions of SampledData, from the fullText of an HL7v2 array (NA, MA)."
          + " A gap becomes E.")
  public Samples samples(String text) {
    List<String[]> rows = text.lines().map(row -> row.split("\\^", -1)).toList();
    int width = rows.stream().mapToInt(row -> row.length).max().orElse(1);
    if ((long) width * rows.size() > 2L * text.length() + 1000) {
      throw new BadValue(
          "samples-malformed", "the array is nearly all gaps; send rows of one length");
    }
    List<String> points = new ArrayList<>();
    for (String[] row : rows) {
      for (int i = 0; i < width; i++) {
        String point = i >= row.length || row[i].isBlank() ? "E" : number(row[i].strip());
        if (point == null) {
          throw new BadValue("samples-malformed", "the array holds text; send only numbers");
        }
        points.add(point);
      }
    }
    return new Samples(String.join(" ", points), rows.size() == 1 ? 1 : width);
  }
}
