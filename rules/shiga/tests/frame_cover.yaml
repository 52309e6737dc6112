# A frame's bars that lie near the far face.
# The figures are a model's separate calculation, not the checker's output. The arithmetic is in the comments.
designs:
  frame: ../../../examples/cast-frame.yaml
tests:
  - name: the far face of the narrower side governs
    # 350 − 280 − 15.9/2.
    design: frame
    with: {frame: {width: 0.35, depth: 0.4}, bars.frame: {size: D16, count: 3, cover_to_center: 280}}
    values: {frame.cover: 62.05}
  - name: bars beyond the narrower side
    design: frame
    with: {frame: {width: 0.35, depth: 0.4}, bars.frame: {size: D16, count: 3, cover_to_center: 360}}
    refused: bars.frame.cover_to_center
