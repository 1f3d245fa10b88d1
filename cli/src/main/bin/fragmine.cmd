@echo off
rem Starts Fragmine from an unpacked distribution. Needs Java 17 or later, in JAVA_HOME or on the PATH.
rem JAVA_OPTS and FRAGMINE_JAVA_OPTS are passed to Java, as in: set FRAGMINE_JAVA_OPTS=-Xmx8g
setlocal
set "LIB=%~dp0..\lib"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if exist "%JAVA%" goto run) else (where /q java && goto run)
echo Error: Fragmine needs Java 17 or later. Install it, or point JAVA_HOME at it. 1>&2
exit /b 2

:run
"%JAVA%" "@%LIB%\jvm.options" %JAVA_OPTS% %FRAGMINE_JAVA_OPTS% -cp "%LIB%\fragmine-cli.jar" org.fragmine.internal.cli.Main %*
exit /b %ERRORLEVEL%
