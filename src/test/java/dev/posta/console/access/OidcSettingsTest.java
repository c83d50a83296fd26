package dev.posta.console.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OidcSettingsTest {
  private static final Map<String, Object> CLAIMS =
      Map.of(
          "roles", List.of("posta-viewer", "posta-author", "posta-operator"),
          "realm_access", Map.of("roles", List.of("posta-operator")),
          "https://example.org/role", "posta-viewer",
          "groups", List.of("staff"));

  private final Map<String, String> variables =
      new HashMap<>(
          Map.of("POSTA_OIDC_ISSUER", "https://127.0.0.1/realm", "POSTA_OIDC_CLIENT_ID", "posta"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POSTA_OIDC_ROLES_CLAIM | ''                                        | AUTHOR
          POSTA_OIDC_ROLES_CLAIM | realm_access.roles                        | OPERATOR
          POSTA_OIDC_ROLES_CLAIM | https://example.org/role                  | VIEWER
          POSTA_OIDC_ROLES_CLAIM | groups                                    |
          POSTA_OIDC_ROLES_CLAIM | absent.roles                              |
          POSTA_OIDC_ROLES       | author=CN=a,DC=b ; viewer = posta-author  | VIEWER
          """)
  void highestRoleThatTheClaimGrantsCounts(String name, String value, Role role) {
    variables.put(name, value);

    assertThat(OidcSettings.read(variables::get).orElseThrow().role(CLAIMS).orElse(null))
        .isEqualTo(role);
  }

  @ParameterizedTest
  @CsvSource({
    "POSTA_OIDC_ISSUER, ''",
    "POSTA_OIDC_ISSUER, http://example.org",
    "POSTA_OIDC_CLIENT_ID, ''",
    "POSTA_OIDC_ROLES, intake=lab",
    "POSTA_OIDC_ROLES, viewer=a;author=a"
  })
  void faultySettingIsNamed(String name, String value) {
    variables.put(name, value);

    assertThatThrownBy(() -> OidcSettings.read(variables::get))
        .hasMessageContainingAll("connection-setting", name);
  }
}
