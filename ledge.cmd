@echo off
rem Builds Ledge when its sources are newer than the build, then runs it from the caller's folder.
setlocal
set "LEDGE_ROOT=%~dp0"
set "BUILD=%~dp0editor\target"

if not exist "%BUILD%\built" goto build
if not exist "%BUILD%\app\ledge.cmd" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:LEDGE_ROOT; $built = (Get-Item editor\target\built).LastWriteTime; $sources = @(Get-Item pom.xml, runtime\pom.xml, editor\pom.xml) + @(Get-ChildItem -Recurse runtime\src\main, editor\src\main, samples, icons); if ($sources.Where({ $_.LastWriteTime -gt $built -and $_.FullName -notlike '*\samples\java-game*' })) { exit 1 }" && goto run

:build
echo Building Ledge... 1>&2
pushd "%LEDGE_ROOT%"
call .\mvnw.cmd --batch-mode --quiet -Dquick -Dmaven.test.skip -pl editor -am package 1>&2
set "STATUS=%ERRORLEVEL%"
popd
if not "%STATUS%"=="0" exit /b 1
echo built>"%BUILD%\built"

:run
rem With no "call", which would expand the arguments again, control and the exit status pass to that script.
"%BUILD%\app\ledge.cmd" %*
