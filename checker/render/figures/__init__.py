"""Drawings, curves and charts, as SVG."""
