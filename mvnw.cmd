@echo off
rem Runs the installed Maven (3.8 or newer). Without one, fetches a pinned Maven from MVNW_REPOURL.
setlocal
set "MVNW_VERSION=3.9.11"
set "MVNW_SHA256=0d7125e8c91097b36edb990ea5934e6c68b4440eef4ea96510a0f6815e7eeadb"
set "MVNW_STORE=%USERPROFILE%\.m2\wrapper"

set "MAVEN=mvn"
where mvn >nul 2>nul || goto pinned
call mvn --batch-mode --version | findstr /r /c:"Apache Maven [0-2]\." /c:"Apache Maven 3\.[0-7]\." >nul || goto run

:pinned
set "MAVEN=%MVNW_STORE%\apache-maven-%MVNW_VERSION%\bin\mvn.cmd"
if exist "%MAVEN%" goto run
if not defined MVNW_REPOURL (
  echo mvnw: Maven 3.8 or newer is needed. Install it, or set MVNW_REPOURL to a Maven repository to fetch it from. 1>&2
  exit /b 1
)
powershell -NoProfile -Command "$ErrorActionPreference = 'Stop'; $v = $env:MVNW_VERSION; $zip = Join-Path $env:TEMP ('apache-maven-' + $v + '.zip'); Invoke-WebRequest -UseBasicParsing -OutFile $zip ($env:MVNW_REPOURL.TrimEnd('/') + '/org/apache/maven/apache-maven/' + $v + '/apache-maven-' + $v + '-bin.zip'); if ((Get-FileHash -LiteralPath $zip).Hash -ne $env:MVNW_SHA256) { throw 'The download does not match its pinned checksum' }; Expand-Archive -Force -LiteralPath $zip -DestinationPath $env:MVNW_STORE; Remove-Item -LiteralPath $zip" || exit /b 1

:run
call "%MAVEN%" %*
exit /b %ERRORLEVEL%
