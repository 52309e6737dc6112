# For an audit's rank, masonry suits the heights of table 4.
structures: [masonry]
rules:
  priority.usual_height:
    clause: 盛土規制法施行令 別表第四
    cases:
      - {when: not given(wall.front_batter), then: masonry_heights.height(65°)}
      - {when: masonry_heights.has_row(masonry.face_angle), then: masonry_heights.height(masonry.face_angle)}
      - then: masonry_heights.height(75°)
