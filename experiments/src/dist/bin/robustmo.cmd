@echo off
rem Starts RobustMO from the jars in ..\lib.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxNewSize=96m %JAVA_OPTS% -cp "%~dp0..\lib\*" org.robustmo.experiments.cli.Main %*
exit /b %ERRORLEVEL%
