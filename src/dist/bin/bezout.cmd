@echo off
rem Starts Bezout from the jars in ..\lib. Reads JAVA_HOME and BEZOUT_JAVA_OPTS.
setlocal DisableDelayedExpansion
for %%H in ("%~dp0..") do set "BEZOUT_HOME=%%~fH"

set "JDK_BIN="
if defined JAVA_HOME call :try "%%JAVA_HOME%%\bin\javac.exe"
if not defined JDK_BIN for %%J in (javac.exe) do set "JAVAC_ON_PATH=%%~$PATH:J"
if not defined JDK_BIN if defined JAVAC_ON_PATH call :try "%%JAVAC_ON_PATH%%"

rem Bezout writes UTF-8, so the console is switched to it for the run. Given the standard input, chcp would drain it.
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "CODE_PAGE=%%P"
chcp 65001 <nul >nul
if not defined JDK_BIN goto no_jdk

"%JDK_BIN%java.exe" -Xmx512m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData ^
    -Xlog:disable -XX:+DisplayVMOutputToStderr -Dfile.encoding=UTF-8 "-Dbezout.home=%BEZOUT_HOME%" ^
    %BEZOUT_JAVA_OPTS% -cp "%BEZOUT_HOME%\lib\*" org.bezout.cli.Main %*
set "STATUS=%ERRORLEVEL%"
goto finish

:no_jdk
>&2 echo Bezout needs a JDK, 17 or later. Install one, or set JAVA_HOME to its folder.
>&2 echo Для Bezout нужен JDK 17 или новее. Установите его или укажите его папку в JAVA_HOME.
>&2 echo     winget install EclipseAdoptium.Temurin.17.JDK
set "STATUS=2"

:finish
if defined CODE_PAGE chcp %CODE_PAGE% <nul >nul
exit /b %STATUS%

rem Takes the folder of the given javac as JDK_BIN if that compiler knows Java 17.
:try
if not exist "%~1" exit /b
"%~1" --release 17 --version <nul >nul 2>&1 && set "JDK_BIN=%~dp1"
exit /b
