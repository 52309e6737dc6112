format: 1
id: cliff
title: {ja: 試験市 cliff, en: Test city cliff}
edition: "2026-04-01"
extends: national
covers: [cliff_site]
