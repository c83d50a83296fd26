package dev.posta.guide;

import java.io.IOException;
import java.io.InputStream;
import org.fhir.ucum.UcumEssenceService;
import org.fhir.ucum.UcumException;
import org.fhir.ucum.UcumService;

/** UCUM's units. They are read on first use, since most runs have none. */
public final class Ucum {
  private static final UcumService SERVICE = load();

  private Ucum() {}

  public static UcumService service() {
    return SERVICE;
  }

  private static UcumService load() {
    try (InputStream in = UcumService.class.getResourceAsStream("/ucum-essence.xml")) {
      return new UcumEssenceService(in);
    } catch (IOException | UcumException e) {
      throw new IllegalStateException(e);
    }
  }
}
