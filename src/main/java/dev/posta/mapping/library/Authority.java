package dev.posta.mapping.library;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Who gives out a series of numbers: HL7v2's HD.
 *
 * @param name tells it from every other authority, and can be part of a URI
 * @param uri its own URI, if it has a sound one
 */
public record Authority(String name, @Nullable String uri) {
  /** A shorter one, such as 1.2.3, is a stand-in or a whole branch of the tree. */
  private static final Pattern OID = Pattern.compile("[0-2](\\.(0|[1-9]\\d*+)){3,64}");

  private static final Pattern UUID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");
  private static final Pattern URI = Pattern.compile("(https?://|urn:)[!-~&&[^|#]]+");
  private static final Set<String> OID_TYPES = Set.of("", "ISO", "OID", "URI");

  static Authority of(String namespace, String universalId, String idType) {
    String id = universalId.isBlank() ? namespace.strip() : universalId.strip();
    // A namespace that merely looks like an OID may be a version or a ward.
    String uri =
        universalId.isBlank() && !isUri(id) ? null : uri(id, idType.toUpperCase(Locale.ROOT));
    if (uri != null) {
      return new Authority(escaped(uri.replaceFirst("^urn:(oid|uuid):", "")), uri);
    }
    // Neither part is known to be unique, so both must agree.
    boolean both = !id.equals(namespace.strip());
    return new Authority((both ? escaped(namespace.strip()) + "&" : "") + escaped(id), null);
  }

  static boolean isUri(String text) {
    return URI.matcher(text).matches() && text.equals(uri(text, ""));
  }

  private static @Nullable String uri(String id, String type) {
    String bare = id.toLowerCase(Locale.ROOT).replaceFirst("^urn:(oid|uuid):", "");
    if (OID.matcher(bare).matches() && OID_TYPES.contains(type)) {
      return "urn:oid:" + bare;
    } else if (UUID.matcher(bare).matches()) {
      return "urn:uuid:" + bare;
    }
    return bare.length() == id.length() && URI.matcher(id).matches() ? id : null;
  }

  private static String escaped(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }
}
