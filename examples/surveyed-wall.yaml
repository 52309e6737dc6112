# An existing wall of which only a survey is at hand.
format: 1
name: 形式不明の既設擁壁（目視調査）
structure: other_wall

wall: {visible_height: 3.2}
condition: {cracks: marked, bulging: present, seepage: none, soil_loss: false, below: road}
