format: 1
id: impact
title: {ja: 試験市 impact, en: Test city impact}
edition: "2026-04-01"
extends: national
