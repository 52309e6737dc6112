format: 1
id: ka
title: {ja: 試験市 ka, en: Test city ka}
edition: "2026-04-01"
extends: national
