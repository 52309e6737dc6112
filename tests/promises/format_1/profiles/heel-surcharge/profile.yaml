format: 1
id: heel-surcharge
title: {ja: 試験市 heel-surcharge, en: Test city heel-surcharge}
edition: "2026-04-01"
extends: national
