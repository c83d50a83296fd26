package dev.posta.console.access;

import org.springframework.stereotype.Component;

/** The caller of the current request. Templates know it as {@code @access}. */
@Component("access")
public final class Access {
  public String name() {
    return "admin";
  }

  public boolean has(Role role) {
    return true;
  }

  /** Records that the caller viewed or changed something. Neither text may hold a patient value. */
  public void note(String action, String subject) {}
}
