@echo off
rem Runs Posta from an unpacked release. It needs Java 17 or newer, and writes nothing in the release.
setlocal DisableDelayedExpansion

for %%d in ("%~dp0..") do set "_home=%%~fd"
set "_java=java.exe"
if defined JAVA_HOME set "_java=%JAVA_HOME:"=%\bin\java.exe"

"%_java%" -version >nul 2>&1
if errorlevel 1 (
  >&2 echo posta: error no-java: Java was not found; install Java 17 or newer, or set JAVA_HOME
  exit /b 2
)
rem An older Java does not know this option.
"%_java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  >&2 echo posta: error old-java: this Java is too old; install 17 or newer, or set JAVA_HOME
  exit /b 2
)

set "CLASSPATH=%_home%\lib\posta.jar;%_home%\lib\*"
if defined POSTA_CLASSPATH set "CLASSPATH=%CLASSPATH%;%POSTA_CLASSPATH%"

"%_java%" --enable-native-access=ALL-UNNAMED -XX:MaxInlineLevel=6 -XX:InlineSmallCode=1000 -XX:NewRatio=1 ^
  -Dfile.encoding=UTF-8 "-Dposta.home=%_home%" "-Dposta.cache=%LOCALAPPDATA%\posta" ^
  %JAVA_OPTS% dev.posta.cli.Posta %*
exit /b %ERRORLEVEL%
