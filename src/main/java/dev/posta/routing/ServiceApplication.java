package dev.posta.routing;

import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;

/** The Spring application: Camel and a web server, as Spring Boot configures them. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
// By name, because the console builds on this package.
@ComponentScan({"dev.posta.routing", "dev.posta.console"})
class ServiceApplication {}
