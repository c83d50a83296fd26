package dev.posta.console.access;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

@Configuration(proxyBeanMethods = false)
class Security {
  @Bean
  SecurityFilterChain chain(HttpSecurity http) {
    return http.csrf(csrf -> csrf.ignoringRequestMatchers("/api/**"))
        .headers(h -> h.contentSecurityPolicy(c -> c.policyDirectives("default-src 'self'")))
        .build();
  }
}
