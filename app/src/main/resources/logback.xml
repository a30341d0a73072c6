<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <appender name="report" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="dev.batten" level="${batten.log:-OFF}"/>
  <root level="WARN">
    <appender-ref ref="report"/>
  </root>
</configuration>
