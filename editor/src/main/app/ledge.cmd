@echo off
rem Runs the Ledge that lies beside this script, from the caller's folder. See docs/install.md.
setlocal DisableDelayedExpansion
set "APP=%~dp0"
set "LIB=%APP%lib"

rem Java misreads a class path that has these in it.
if not "%APP%"=="%APP:;=%" goto misplaced
if not "%APP%"=="%APP:!\=%" goto misplaced

set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
rem JAVA_HOME is often set with quotes around it.
if defined JAVA_HOME call :home
if exist "%APP%runtime\bin\java.exe" set "JAVA=%APP%runtime\bin\java.exe"
if not exist "%JAVA%" (
  echo ledge: Java was not found. Install Java 17 or newer, or set JAVA_HOME. 1>&2
  exit /b 1
)

set "USE=editor"
set "OPTIONS=window"
if "%~1"=="play" set "USE=player"
for %%C in (check simulate export) do if "%~1"=="%%C" (set "USE=commands" & set "OPTIONS=common")
for %%C in (new import render format merge palette -h --help -V --version) do if "%~1"=="%%C" (set "USE=commands" & set "OPTIONS=brief")

set "SHARING=-Xshare:auto"
call :share

set PATHS=-cp "%LIB%\*" --module-path "%LIB%\javafx\win"
if "%USE%"=="commands" set PATHS=-cp "%LIB%\*;%LIB%\javafx\win\*"
"%JAVA%" "@%LIB%\options\common" "@%LIB%\options\%OPTIONS%" "%SHARING%" %LEDGE_JAVA_OPTIONS% %PATHS% dev.ledge.editor.cli.Main %*
exit /b %ERRORLEVEL%

:misplaced
echo ledge: Java cannot run from here. Move Ledge to where no folder's name has a semicolon or ends in "!". 1>&2
exit /b 1

rem On a line of its own, which is not read unless the variable is defined.
:home
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
exit /b

rem Takes the class data of this Java and this build, or has it made.
:share
if "%LEDGE_CACHE%"=="off" exit /b
if not defined LEDGE_CACHE set "LEDGE_CACHE=%LOCALAPPDATA%\Ledge\cache"
set /p BUILD=<"%LIB%\build-id"
for %%J in ("%JAVA%") do set "PLACE=%APP%%%~zJ%%~tJ"
set "PLACE=%PLACE:\=%"
set "PLACE=%PLACE:/=%"
set "PLACE=%PLACE::=%"
set "PLACE=%PLACE: =%"
set "STORE=%LEDGE_CACHE%\class-data\%PLACE%\%BUILD%"
if exist "%STORE%\%USE%.jsa" (
  set "SHARING=-XX:SharedArchiveFile=%STORE%\%USE%.jsa"
  if exist "%STORE%\lib\" set "LIB=%STORE%\lib"
  exit /b
)
if exist "%STORE%\%USE%.failed" exit /b
if not exist "%STORE%\" mkdir "%STORE%" 2>nul || exit /b
set "LIST=%STORE%\%USE%-%RANDOM%.classes"
if not "%USE%"=="commands" set "SHARING=-XX:DumpLoadedClassList=%LIST%"
start "" /low "%JAVA:java.exe=javaw.exe%" "@%LIB%\options\common" "@%LIB%\options\brief" -cp "%LIB%\*" dev.ledge.editor.cli.sharing.ClassData "%STORE%" "%LIB%" win %USE% "%LIST%"
exit /b
