"""The colours of all pictures, as ``#rrggbb``."""

import colorsys

PAPER = "#ffffff"
INK = "#1c2330"
MUTED = "#667085"
RULE = "#a9b2c1"
CARD = "#f5f7fa"
BLUE = "#1f63c6"
RED = "#cf2f35"
ORANGE = "#c26a00"

# Blue, red and green for 1, 2, 3 are Sage's choice. All are dark enough to read as small text.
_EVEN = (BLUE, RED, "#1c8744", "#8341c4", "#008b9c", "#8a5a33", "#cf3d97", "#737d00")
_ODD = (ORANGE, "#5b2a86", "#00695c", "#8e1b4d")


def index_colour(index: int) -> str:
    """Return the colour of an index, which is the same in every picture."""
    if index == 0:
        return "#454f63"
    colours = _EVEN if index > 0 else _ODD
    if abs(index) <= len(colours):
        return colours[abs(index) - 1]
    # Steps of the golden angle keep the hues of nearby indices far apart.
    return _hexadecimal(*colorsys.hls_to_rgb(index * 618034 % 10**6 / 10**6, 0.36, 0.7))


def tint(colour: str, strength: float) -> str:
    """Return the colour mixed with white, where a strength of 1 leaves it as it is."""
    channels = bytes.fromhex(colour[1:])
    return _hexadecimal(*(1 - strength * (1 - channel / 255) for channel in channels))


def _hexadecimal(*channels: float) -> str:
    return "#" + bytes(round(255 * channel) for channel in channels).hex()
