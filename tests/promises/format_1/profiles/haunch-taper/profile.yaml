format: 1
id: haunch-taper
title: {ja: 試験市 haunch-taper, en: Test city haunch-taper}
edition: "2026-04-01"
extends: national
