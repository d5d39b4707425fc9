@echo off
rem Starts the game. Ledge writes this file anew at each export.
setlocal DisableDelayedExpansion

rem From within the game's folder, Java is given no path that the console's code page could garble.
set "CALLER=%CD%"
pushd "%~dp0"
set "STATUS=1"
if not exist lib goto nofolder

rem A Java before 17 refuses the first option.
set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 || set "JAVA=java"
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 || goto nojava

"%JAVA%" @OPTIONS@ ^
  --module-path "lib;lib\javafx\win" -Dledge.game=@ARCHIVE@ "-Dledge.caller=%CALLER%\." ^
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
