@echo off
setlocal
if defined YOHEKI_RULES (set "YOHEKI_RULES=%YOHEKI_RULES%;%~dp0profiles") else set "YOHEKI_RULES=%~dp0profiles"
"%~dp0runtime\python.exe" -B -m yoheki %*
exit /b %errorlevel%
