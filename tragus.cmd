@echo off
rem Starts Tragus, and builds it first if the build is missing or older than the sources.
rem TRAGUS_JAVA_OPTIONS is passed to Java, as in: set TRAGUS_JAVA_OPTIONS=-Xmx256m
setlocal
set "TRAGUS_ROOT=%~dp0"
set "TRAGUS_JAR=%~dp0app\target\tragus.jar"
set "TRAGUS_JAVA=java"
if defined JAVA_HOME set "TRAGUS_JAVA=%JAVA_HOME%\bin\java"

if not exist "%TRAGUS_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:TRAGUS_ROOT; $built = (Get-Item -LiteralPath $env:TRAGUS_JAR).LastWriteTime; $sources = @(Get-Item pom.xml, */pom.xml) + @(Get-Item */src/main | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo tragus: building; the first time this downloads libraries and takes a few minutes 1>&2
call mvn --batch-mode --quiet -f "%TRAGUS_ROOT%pom.xml" "-Dmaven.test.skip=true" package 1>&2
if errorlevel 1 (
    echo tragus: the build failed; it needs Maven and a JDK of version 17 or later 1>&2
    exit /b 1
)

:run
"%TRAGUS_JAVA%" -XX:+UseSerialGC %TRAGUS_JAVA_OPTIONS% -jar "%TRAGUS_JAR%" %*
exit /b %errorlevel%
