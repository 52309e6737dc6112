format: 1
id: limits
title: {ja: 試験市 limits, en: Test city limits}
edition: "2026-04-01"
extends: national
