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

rem Java refuses two collectors, so ours gives way to one that the user names.
set "EVENHAND_GC=-XX:+UseSerialGC"
set | findstr /r /i /c:"^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=.*-XX:+Use.*GC" >nul && set "EVENHAND_GC="
set "EVENHAND_OPTIONS=%EVENHAND_GC% -XX:-UsePerfData --enable-native-access=ALL-UNNAMED"

"%EVENHAND_JAVA%" %EVENHAND_OPTIONS% -Dsun.misc.unsafe.memory.access=allow -Devenhand.terminal=console ^
  "-Devenhand.launcher=%~f0" %EVENHAND_JAVA_OPTS% -cp "%EVENHAND_LIB%\*" dev.evenhand.internal.cli.Main %*
if %ERRORLEVEL% neq 1 exit /b %ERRORLEVEL%

rem A Java that cannot start exits with 1 too, which would mean "infeasible".
"%EVENHAND_JAVA%" %EVENHAND_OPTIONS% %EVENHAND_JAVA_OPTS% -cp "%EVENHAND_LIB%\*" ^
  --dry-run dev.evenhand.internal.cli.Main >nul 2>&1 && exit /b 1
>&2 echo evenhand: Java could not start. It must be 17 or later; check also EVENHAND_JAVA_OPTS and JAVA_TOOL_OPTIONS.
exit /b 4

:unbuilt
>&2 echo evenhand: There is no lib folder. Run mvn package, unpack the zip in target, and use its bin\evenhand.cmd.
exit /b 4

:nojava
>&2 echo evenhand: Java was not found. Install Java 17 or later, or set JAVA_HOME.
exit /b 4
