format: 1
id: delta-zero
title: {ja: 試験市 delta-zero, en: Test city delta-zero}
edition: "2026-04-01"
extends: national
