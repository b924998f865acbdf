@echo off
rem Runs Evenhand from an unpacked archive.
setlocal DisableDelayedExpansion

set "EVENHAND_LIB=%~dp0..\lib"
if not exist "%EVENHAND_LIB%\" goto unbuilt

set "EVENHAND_JAVA=java.exe"
if defined JAVA_HOME set "EVENHAND_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME (
  where /q java.exe || goto nojava
)
if defined JAVA_HOME if not exist "%EVENHAND_JAVA%" goto nojava

"%EVENHAND_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData --enable-native-access=ALL-UNNAMED ^
  -Dsun.misc.unsafe.memory.access=allow "-Devenhand.launcher=%~f0" %EVENHAND_JAVA_OPTS% ^
  -cp "%EVENHAND_LIB%\*" dev.evenhand.internal.cli.Main %*
exit /b %ERRORLEVEL%

:unbuilt
>&2 echo evenhand: There is no lib folder. Run mvn package, unpack the zip in target, and use its bin\evenhand.cmd.
exit /b 4

:nojava
>&2 echo evenhand: Java was not found. Install Java 17 or later, or set JAVA_HOME.
exit /b 4
