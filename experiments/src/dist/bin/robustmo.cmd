@echo off
rem Starts RobustMO from the jars in ..\lib.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "LIBS=%~dp0..\lib\*"
if defined ROBUSTMO_CLASSPATH set "LIBS=%LIBS%;%ROBUSTMO_CLASSPATH%"
"%JAVA%" -XX:MaxNewSize=96m %JAVA_OPTS% -cp "%LIBS%" org.robustmo.experiments.cli.Main %*
exit /b %ERRORLEVEL%
