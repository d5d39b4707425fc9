@echo off
rem Starts the game. Ledge writes this file anew at each export.
setlocal DisableDelayedExpansion

rem From within the game's folder, Java is given no path that the console's code page could garble.
set "CALLER=%CD%"
pushd "%~dp0"
set "STATUS=1"
if not exist lib goto nofolder

rem JAVA_HOME is often set with quotes around it.
set "JAVA=java"
if not defined JAVA_HOME goto probe
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

rem A Java before 17 refuses the first option.
:probe
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 || set "JAVA=java"
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 || goto nojava

rem The jars are named, since Java would take the ._ files that macOS leaves on a memory stick for jars too.
"%JAVA%" @OPTIONS@ ^
  --module-path "@JARS@" ^
  -Dledge.game=@ARCHIVE@ "-Dledge.caller=%CALLER%\." ^
  --module @MAIN@ %*
set "STATUS=%ERRORLEVEL%"
goto end

:nofolder
echo This script must stay in the game's folder. If that is in a zip file, extract all of it first. 1>&2
goto end

:nojava
echo This game needs Java 17 or newer. Install it from https://adoptium.net, or set JAVA_HOME. 1>&2

:end
popd
rem After a double click, the window would close before a message could be read.
if not "%STATUS%"=="0" if "%~1"=="" pause
exit /b %STATUS%
