<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <!-- No exceptions: their messages may quote a record. -->
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ssXXX} %-5level %msg%nopex%n</pattern>
    </encoder>
  </appender>

  <!-- Libraries log the data that they choke on, so only Posta itself may speak. -->
  <logger name="dev.posta" level="INFO"/>
  <root level="OFF">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
