"""A thin elastic plate fixed on three sides and free on the fourth, by the Ritz method with Poisson's ratio 0.

Running this file prints the rows of the table in formulas/members/panel.yaml.
"""

from functools import cache

import numpy as np
from numpy.polynomial import Legendre, Polynomial, legendre

TERMS = 26
RATIOS = (
    0.05,
    0.1,
    0.15,
    0.2,
    0.3,
    0.4,
    0.5,
    0.6,
    0.7,
    0.8,
    0.9,
    1,
    1.2,
    1.4,
    1.6,
    1.8,
    2,
    2.25,
    2.5,
    3,
    3.5,
    4,
    5,
    6,
    8,
    10,
)
NODES, WEIGHTS = legendre.leggauss(80)
GRID = -np.cos(np.linspace(0, np.pi, 161))

# On -1..1. The shapes across the span are symmetric and fixed at both ends; those along the depth are fixed at -1.
SHAPES = {
    "across": [Legendre.basis(2 * n + 2).integ(2, lbnd=-1) for n in range(TERMS)],
    "along": [Legendre.basis(n).integ(2, lbnd=-1) for n in range(TERMS)],
}
UNIFORM, TRIANGLE = Polynomial([1]), Polynomial([0.5, -0.5])


@cache
def derivatives(direction, order):
    shapes = [shape.deriv(order) for shape in SHAPES[direction]]
    return np.array([shape(NODES) for shape in shapes]), np.array([shape(GRID) for shape in shapes])


def coefficients(ratio):
    """The greatest moments at the root, at the supports and in the field, over w·min(span, depth)².

    The first row is for a uniform load, and the second for a triangle.
    """
    lengths = {"across": ratio, "along": 1}

    def at_nodes(direction, order):
        return derivatives(direction, order)[0] * (2 / lengths[direction]) ** order

    def on_grid(direction, order):
        return derivatives(direction, order)[1] * (2 / lengths[direction]) ** order

    def energy(direction, order):
        values = at_nodes(direction, order)
        return (values * WEIGHTS) @ values.T

    def greatest(amounts):
        across = on_grid("across", 2).T @ amounts @ on_grid("along", 0)
        along = on_grid("across", 0).T @ amounts @ on_grid("along", 2)
        return along.max(), across.max(), -min(across.min(), along.min())

    stiffness = sum(
        count * np.kron(energy("across", order), energy("along", 2 - order)) for order, count in enumerate((1, 2, 1))
    )
    work = [
        np.kron(at_nodes("across", 0) @ WEIGHTS, at_nodes("along", 0) @ (WEIGHTS * load(NODES)))
        for load in (UNIFORM, TRIANGLE)
    ]
    solutions = np.linalg.solve(stiffness, np.transpose(work)).T.reshape(-1, TERMS, TERMS)
    return np.array([greatest(amounts) for amounts in solutions]) / min(ratio, 1) ** 2


if __name__ == "__main__":
    for ratio in RATIOS:
        print(f"        - [{ratio}, " + ", ".join(f"{value:.4f}" for value in coefficients(ratio).flat) + "]")
