@echo off
rem Starts Batten on the Java of JAVA_HOME, or else of the PATH. JAVA_OPTS passes options to it.
setlocal
set "CLASSPATH="
set "BATTEN_HOME=%~dp0.."
set "BATTEN_JAVA=java"
if defined JAVA_HOME set "BATTEN_JAVA=%JAVA_HOME%\bin\java"
"%BATTEN_JAVA%" -XX:MaxRAMPercentage=75 %JAVA_OPTS% "-Dbatten.home=%BATTEN_HOME%" --module-path "%BATTEN_HOME%\lib" --add-modules java.se,ALL-MODULE-PATH --module dev.batten.app/dev.batten.app.cli.Main %*
exit /b %ERRORLEVEL%
