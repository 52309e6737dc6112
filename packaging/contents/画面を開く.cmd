@echo off
title yoheki
if not exist "%~dp0runtime\python.exe" (
  echo Extract the whole ZIP first, then open this file in the extracted folder.
  pause
  exit /b 2
)
call "%~dp0yoheki.cmd" serve %*
if errorlevel 1 pause
