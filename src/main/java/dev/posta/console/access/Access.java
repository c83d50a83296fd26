package dev.posta.console.access;

import dev.posta.ledger.AccessLog;
import dev.posta.ledger.Ledger;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Component;

/** The caller of the current request, on its thread. Templates know it as {@code @access}. */
@Component("access")
public final class Access {
  private final AccessLog log;
  private final HttpServletRequest request;

  Access(Ledger ledger, HttpServletRequest request) {
    log = new AccessLog(ledger);
    this.request = request;
  }

  /** Empty for a stranger. */
  public String name() {
    return Visitor.current().map(Visitor::name).orElse("");
  }

  public boolean has(Role role) {
    return Visitor.current().filter(visitor -> visitor.role().includes(role)).isPresent();
  }

  /** Records that the caller viewed or changed something. Neither text may hold a patient value. */
  public void note(String action, String subject) {
    Visitor visitor = Visitor.current().orElseThrow();
    note(visitor.name(), visitor.via(), action, subject);
  }

  void note(String name, Visitor.Via via, String action, String subject) {
    log.add(new AccessLog.Actor(name, via.word(), address()), action, subject);
  }

  String address() {
    return request.getRemoteAddr();
  }
}
