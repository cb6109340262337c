@echo off
rem Runs Cairn from its archive. CAIRN_OPTS is a list of words for the JVM.
setlocal
set "CAIRN_JAVA=java"
if defined JAVA_HOME set "CAIRN_JAVA=%JAVA_HOME%\bin\java"
"%CAIRN_JAVA%" -Dsun.misc.unsafe.memory.access=allow %CAIRN_OPTS% -jar "%~dp0..\lib\cairn.jar" %*
exit /b %ERRORLEVEL%
