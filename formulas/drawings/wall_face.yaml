# A wall of which only the heights are known: its face, and the ground on either side.
structures: [certified_precast, crib, unfit_wall]
rules:
  drawing.face: {shape: line, points: [[0, 0], [0, wall.height]]}
  drawing.soil: {shape: polygon, style: soil, points: [[0, 0], [0, wall.height], [0.8 * wall.height, wall.height], [0.8 * wall.height, 0]]}
  drawing.surface: {shape: line, style: ground, points: [[0, wall.height], [0.8 * wall.height, wall.height]]}
  drawing.in_front: {shape: polygon, style: soil, points: [[-0.5 * wall.height, 0], [-0.5 * wall.height, wall.embedment], [0, wall.embedment], [0, 0]]}
  drawing.front_surface: {shape: line, style: ground, points: [[-0.5 * wall.height, wall.embedment], [0, wall.embedment]]}
  drawing.height: {shape: dimension, side: left, shows: [wall.height], points: [[0, 0], [0, wall.height]]}
  drawing.embedment: {shape: dimension, side: left, shows: [wall.embedment], points: [[0, 0], [0, wall.embedment]]}
  drawing.remark: {shape: note, label: {ja: 壁の厚さと勾配は図示しない, en: thickness and batter not drawn}, points: [[0, wall.height / 2]]}
