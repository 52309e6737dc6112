# 建築基準法施行令 第73条第2項: 40 diameters, or 25 where the tension is least.
tests:
  - {name: D16 needs 640 mm, structure: cantilever, with: {steel.grade: SD345, bars.stem: {size: D16, lap: 640}}, items: {laps.stem.length: {status: pass, limit: 640}}}
  - name: or 400 mm
    structure: cantilever
    with: {steel.grade: SD345, bars: {heel: {size: D16, lap: 390}, laps_at_least_tension: true}}
    items: {laps.heel.length: {status: fail, limit: 400}}
