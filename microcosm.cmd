@echo off
rem Runs microcosm on Windows. In a clone it builds the jar if it is missing; after a change, run: mvn package -DskipTests
rem MICROCOSM_OPTS is passed to Java, for example: set MICROCOSM_OPTS=-Xmx4g
setlocal
set "JAVA=java"
rem JAVA_HOME is often set with quotation marks, which cmd.exe keeps in the value and Maven does not accept.
if not defined JAVA_HOME goto check
set "JAVA_HOME=%JAVA_HOME:"=%"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

:check
rem Inside the application, which jpackage marks with this file, its own Java is used.
if exist "%~dp0microcosm.cfg" set "JAVA=%~dp0..\runtime\bin\java"
set "FOUND="
if "%JAVA%"=="java" for %%J in (java.exe) do set "FOUND=%%~$PATH:J"
if exist "%JAVA%.exe" set "FOUND=%JAVA%.exe"
if not defined FOUND goto nojava

set "JAR=%~dp0microcosm.jar"
if not exist "%~dp0pom.xml" goto run
set "JAR=%~dp0target\microcosm.jar"
if exist "%JAR%" goto run
echo Building microcosm. The first build downloads its libraries. 1>&2
call mvn -B -q -f "%~dp0pom.xml" -Dmaven.test.skip=true package 1>&2
if errorlevel 1 exit /b 1

:run
rem Each jar and Java has its own archive of classes, which the program makes: see ClassArchive.java.
set "ARCHIVE="
set "SHARED="
set "CACHE=%MICROCOSM_CACHE%"
if not defined CACHE if defined LOCALAPPDATA set "CACHE=%LOCALAPPDATA%\microcosm"
if not defined CACHE goto choose
if "%CACHE%"=="off" goto choose
for %%J in ("%JAR%") do for %%K in ("%FOUND%") do set "KEY=%%~zJ-%%~tJ-%%~zK-%%~tK"
set "KEY=%KEY:/=%"
set "KEY=%KEY::=%"
set "ARCHIVE=%CACHE%\classes-%KEY: =%.jsa"
if exist "%ARCHIVE%" if exist "%ARCHIVE%.made" set SHARED="-XX:SharedArchiveFile=%ARCHIVE%"

:choose
rem Commands that are often short start without the optimising compiler, and ask for it with 75: see QuickStart.java.
set OPTIONS=%SHARED% "-Xlog:cds*=off" "-Dmicrocosm.archive=%ARCHIVE%"
for %%C in (run check analyze anova init sheets completion --version --help) do if "%~1"=="%%C" goto quick
goto full

:quick
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:C1MaxInlineLevel=2 -XX:C1MaxInlineSize=20 -XX:-UsePerfData -Dmicrocosm.quick=true %OPTIONS% %MICROCOSM_OPTS% -jar "%JAR%" %*
if not "%ERRORLEVEL%"=="75" exit /b %ERRORLEVEL%

:full
"%JAVA%" %OPTIONS% %MICROCOSM_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:nojava
echo microcosm: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1
