# An application of three walls, a cut and a fill. The L wall fails, and its height runs along the boundary.
format: 1
name: ○○町宅地造成 擁壁・のり面
profile: hirakata
project: {title: ○○町宅地造成工事, site: ○○市○○町一丁目, applicant: 株式会社○○, designer: ○○設計事務所, number: R8-001}

common:
  concrete: {strength: 24}
  steel: {grade: SD345}
  backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10, slope_angle: 0}
  foundation: {soil: gravel, friction: 0.5, allowable_bearing: 150}
  drainage: {hole_diameter: 75, area_per_hole: 3}

sections:
  - name: L型擁壁 A
    structure: cantilever
    wall: {height: 2.5～3.4, embedment: 0.5, top_width: 0.25, bottom_width: 0.25, front_batter: 0}
    base: {width: 2.0, thickness: 0.30, toe: 0}
    bars:
      stem: {size: D13, spacing: 250, cover_to_center: 70}
      heel: {size: D16, spacing: 125, cover_to_center: 80}

  - name: 上段 重力式擁壁 B
    structure: gravity
    wall: {height: 1.5, embedment: 0.4, top_width: 0.5, bottom_width: 1.25, front_batter: 0, joint_spacing: 10}
    concrete: {strength: 18}

  - name: 下段 逆T型擁壁 C
    structure: cantilever
    wall: {height: 3.0, embedment: 0.5, top_width: 0.30, bottom_width: 0.35, front_batter: 0}
    base: {width: 2.9, thickness: 0.40, toe: 0.4}
    bars:
      stem: {size: D19, spacing: 200, cover_to_center: 70}
      toe: {size: D13, spacing: 200, cover_to_center: 90}
      heel: {size: D19, spacing: 200, cover_to_center: 90}
    upper_wall: {section: 上段 重力式擁壁 B, distance: 4.5}

  - name: 切土のり面 D
    structure: cut_slope
    cut: {soil: weathered_rock, height: 4.0, angle: "1:1.2"}

  - name: 盛土 E
    structure: slope
    ground: [[0, 0], [12, 0], [21, 5], [45, 5]]
    layers:
      - {unit_weight: 18, cohesion: 15, friction_angle: 30}
    surcharges:
      - {start: 22, end: 45, load: 10}
    fill: {height: 5, area: 900, base_angle: 5, hazardous_land: false}
    land_use: housing
