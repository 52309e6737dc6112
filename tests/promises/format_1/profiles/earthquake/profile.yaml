format: 1
id: earthquake
title: {ja: 試験市 earthquake, en: Test city earthquake}
edition: "2026-04-01"
extends: national
