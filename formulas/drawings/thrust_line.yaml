# The line of thrust within a body, and the front of its middle third.
structures: [leaning]
order: 60
blocks:
  thrust_line:
    rules:
      drawing.line.third: {shape: line, style: dashed, over: depth, points: [[front + width / 3, level]]}
      drawing.line.back_third: {shape: line, style: dashed, over: depth, points: [[front + 2 * width / 3, level]]}
      drawing.line.thrust: {shape: line, style: force, over: depth, points: [[front + position, level]]}
      sheet.line:
        label: {ja: 示力線と断面の中央1/3, en: The thrust line and the middle third}
        figure: [drawing.outline, drawing.line]
