<configuration>
  <include resource="dev/posta/logback.xml"/>
</configuration>
