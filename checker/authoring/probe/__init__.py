"""Search a profile for designs that break the third law of a pass: worse never helps."""
