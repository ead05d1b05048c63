@echo off
rem Runs Tritwise from an unpacked archive.
rem JAVA_HOME picks the JDK; TRITWISE_JAVA_OPTS adds JVM options, such as -Xmx16g.
setlocal DisableDelayedExpansion

set "jar=%~dp0lib\tritwise.jar"
set "java="
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%J in (java.exe) do set "java=%%~$PATH:J"
if not exist "%java%" goto missing

rem -Xlog:disable, because the JVM's warnings would land among the replies.
set "flags=-XX:MaxRAMPercentage=80 -XX:-UsePerfData -Xlog:disable"
rem The JVM refuses to start with two collectors.
set "given=- %TRITWISE_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%"
set "given=%given:"=%"
if "%given:-XX:+Use=%"=="%given%" set "flags=-XX:+UseSerialGC %flags%"

rem A class-data archive fits one JVM and one jar, so it is named after their sizes and dates.
for %%J in ("%java%") do for %%K in ("%jar%") do set "key=%%~zJ %%~tJ %%~zK %%~tK"
set "key=%key:/=%"
set "key=%key::=%"
set "cache=%LOCALAPPDATA%\tritwise"
set "archive=%cache%\%key: =-%.jsa"
if exist "%archive%" goto run
mkdir "%cache%" 2>nul
set "scratch=%archive%.%RANDOM%"
"%java%" %flags% "-XX:ArchiveClassesAtExit=%scratch%" -jar "%jar%" "%~dp0data\path-condition.smt2" <nul >nul 2>&1
move /y "%scratch%" "%archive%" >nul 2>&1

:run
set "sharing="
if exist "%archive%" set sharing="-XX:SharedArchiveFile=%archive%"
"%java%" %flags% %sharing% %TRITWISE_JAVA_OPTS% -jar "%jar%" %*
exit /b %ERRORLEVEL%

:missing
echo tritwise: cannot find java; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 3
