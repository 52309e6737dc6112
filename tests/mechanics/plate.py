"""A thin elastic plate fixed on three sides and free on the fourth, by the Ritz method with Poisson's ratio 0.

Running this file prints the rows of the table in formulas/members/panel.yaml.
"""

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
ACROSS = [Legendre.basis(2 * n + 2).integ(2, lbnd=-1) for n in range(TERMS)]
ALONG = [Legendre.basis(n).integ(2, lbnd=-1) for n in range(TERMS)]
UNIFORM, TRIANGLE = Polynomial([1]), Polynomial([0.5, -0.5])


def sampled(shapes, order, length, points):
    return np.array([shape.deriv(order)(points) for shape in shapes]) * (2 / length) ** order


def coefficients(ratio, load):
    """The greatest moments at the root, at the supports and in the field, over w·min(span, depth)²."""
    span, depth = ratio, 1

    def energy(shapes, order, length):
        values = sampled(shapes, order, length, NODES)
        return (values * WEIGHTS) @ values.T

    stiffness = sum(
        count * np.kron(energy(ACROSS, order, span), energy(ALONG, 2 - order, depth))
        for order, count in enumerate((1, 2, 1))
    )
    work = np.kron(sampled(ACROSS, 0, span, NODES) @ WEIGHTS, sampled(ALONG, 0, depth, NODES) @ (WEIGHTS * load(NODES)))
    amounts = np.linalg.solve(stiffness, work).reshape(TERMS, TERMS)
    across = sampled(ACROSS, 2, span, GRID).T @ amounts @ sampled(ALONG, 0, depth, GRID)
    along = sampled(ACROSS, 0, span, GRID).T @ amounts @ sampled(ALONG, 2, depth, GRID)
    return np.array([along.max(), across.max(), -min(across.min(), along.min())]) / min(span, depth) ** 2


if __name__ == "__main__":
    for ratio in RATIOS:
        row = [*coefficients(ratio, UNIFORM), *coefficients(ratio, TRIANGLE)]
        print(f"        - [{ratio}, " + ", ".join(f"{value:.4f}" for value in row) + "]")
