<configuration>
  <conversionRule conversionWord="json" class="dev.posta.cli.JsonLogLine"/>
  <property name="posta.log.text" value="%d{yyyy-MM-dd'T'HH:mm:ssXXX} %-5level %msg"/>
  <property name="posta.log.json" value="%json"/>

  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <!-- No exceptions: their messages may quote a record. -->
      <pattern>${posta.log.${posta.log.format:-text}}%nopex%n</pattern>
    </encoder>
  </appender>

  <!-- Libraries log the data that they choke on, so only Posta itself may speak. -->
  <logger name="dev.posta" level="INFO"/>
  <root level="OFF">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
