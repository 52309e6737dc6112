format: 1
id: national
title: {ja: 盛土規制法施行令, en: National order on fills and housing land}
source:
  ja: 宅地造成及び特定盛土等規制法施行令（昭和37年政令第16号）と、同令が引用する建築基準法施行令・平成12年建設省告示第1450号
  en: 宅地造成及び特定盛土等規制法施行令 (Cabinet Order 16 of 1962), with the parts of 建築基準法施行令 and Notice 1450 of 2000 that it borrows
edition: "2023-05-26"
covers: [cantilever, counterfort, gravity, leaning, masonry, certified_precast, dry_stone, hollow_block, stacked, other_wall, cut_slope, slope]
