# Mutants that change no figure, status or verdict, so that no rule test can kill them.
# By rule and change, as tools/mutate.py prints them, each with its reason.
impossible.crest_over_base:
  "0 [and → or] footing.heel": Where either condition is false, another check refuses the design already.
impossible.berm:
  "has.debris [and → or] backfill.berm": Without debris the distance is unknown, and a berm of 0 is within any distance.
impossible.long_arm:
  "slip.radius) [and → or] given": With either input missing the comparison is unknown, which refuses nothing.
thrust.slack:
  "ground.slope [+ → -] tilt": Both cases give 0 where they now overlap. Only the listed assumption differs.
