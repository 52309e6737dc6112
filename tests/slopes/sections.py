import yaml
from shipped import EXAMPLES

# Fredlund and Krahn (1977), converted from feet.
FREDLUND = {
    "ground": [[0, 18.288], [18.288, 18.288], [42.672, 6.096], [54.864, 6.096]],
    "bedrock": [[0, 0], [54.864, 0]],
    "layers": [{"unit_weight": 18.85, "cohesion": 28.728, "friction_angle": 20}],
    "slip": {"center": [36.576, 27.432], "radius": 24.384},
}
PIEZOMETRIC = {"table": [[0, 12.192], [42.672, 6.096], [54.864, 6.096]]}
SEAM = {
    "bedrock": [[0, 4.572], [54.864, 4.572]],
    "layers": [
        *FREDLUND["layers"],
        {"top": [[0, 4.877], [54.864, 4.877]], "unit_weight": 18.85, "cohesion": 0, "friction_angle": 10},
    ],
}
# Yamagami and Ueta (1988).
YAMAGAMI = {
    "ground": [[0, 5], [5, 5], [15, 10], [25, 10]],
    "bedrock": [[0, 0], [25, 0]],
    "layers": [{"unit_weight": 17.64, "cohesion": 9.8, "friction_angle": 10}],
}
FILL, WALL = (
    yaml.safe_load((EXAMPLES / f"{name}.yaml").read_bytes()) for name in ("fill-slope", "wall-on-soft-ground")
)


def circle(result, case):
    x, y, radius = (result.values[f"{case}.{name}"].value for name in ("center_x", "center_y", "radius"))
    return (x, y), radius
