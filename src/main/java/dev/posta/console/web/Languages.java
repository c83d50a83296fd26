package dev.posta.console.web;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.i18n.CookieLocaleResolver;

/** A page's language: the one last chosen with {@code ?lang=}, else the browser's, else English. */
@Configuration(proxyBeanMethods = false)
class Languages {
  private static final List<String> OFFERED = List.of("en", "es", "mn");
  private static final List<String> BUNDLES =
      List.of("common", "access", "overview", "runs", "rejects", "codes", "search", "workbench");

  @Bean
  MessageSource messageSource() {
    var messages = new ResourceBundleMessageSource();
    BUNDLES.forEach(name -> messages.addBasenames("console/messages/" + name));
    messages.setDefaultEncoding("UTF-8");
    messages.setFallbackToSystemLocale(false);
    return messages;
  }

  @Bean
  LocaleResolver localeResolver() {
    var resolver = new CookieLocaleResolver("posta-language");
    resolver.setCookieHttpOnly(true);
    resolver.setRejectInvalidCookies(false);
    resolver.setDefaultLocaleFunction(Languages::ofBrowser);
    return resolver;
  }

  /** A filter, because an interceptor would miss the page of an address that has no handler. */
  @Bean
  Filter languageChoice(LocaleResolver resolver) {
    return (request, response, next) -> {
      var asked = (HttpServletRequest) request;
      if (asked.getMethod().equals("GET")) {
        offered(Stream.ofNullable(asked.getParameter("lang")))
            .ifPresent(one -> resolver.setLocale(asked, (HttpServletResponse) response, one));
      }
      next.doFilter(request, response);
    };
  }

  private static Locale ofBrowser(HttpServletRequest request) {
    // Without the header, the servlet container would answer with the machine's own locale.
    return request.getHeader("Accept-Language") == null
        ? Locale.ENGLISH
        : offered(Collections.list(request.getLocales()).stream().map(Locale::getLanguage))
            .orElse(Locale.ENGLISH);
  }

  private static Optional<Locale> offered(Stream<String> wishes) {
    return wishes.filter(OFFERED::contains).findFirst().map(Locale::forLanguageTag);
  }
}
