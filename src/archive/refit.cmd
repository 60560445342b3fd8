@echo off
rem Runs refit on Windows. JAVA_HOME chooses Java, and JAVA_OPTS is passed to it.
setlocal
set "REFIT_JAVA=java"
if defined JAVA_HOME set "REFIT_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%REFIT_JAVA%" goto run
where /q "%REFIT_JAVA%" 2>nul && goto run
echo refit: "%REFIT_JAVA%" was not found; install Java 17 or later, or mend JAVA_HOME 1>&2
exit /b 1

:run
"%REFIT_JAVA%" -XX:+UseSerialGC -XX:NewRatio=5 -XX:TieredStopAtLevel=1 %JAVA_OPTS% -jar "%~dp0..\share\refit\refit.jar" %*
exit /b %ERRORLEVEL%
