"""The colours and markers of all figures."""

import colorsys

#: Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#7F7F7F", "#F0E442")
MARKERS = "os^Dv<>PX*dph"

# No more colours stay apart for those readers, who then go by markers and dashes.
_FURTHER = "#6A1B9A #7A4A1D #E6007E #8DB600 #14215C #00D1C1 #9B0F1F #1B5E20 #B39DFF #FF9E8A #6B7A00 #3D3DFF".split()  # noqa: SIM905
_DASHES = ("-", "--", ":", "-.")
_GOLDEN_TURN = 0.381966


def colour_of(index: int) -> str:
    """The colour of a figure's series of this number. After the 20 chosen ones, each falls between earlier hues."""
    chosen = [*COLOURS, *_FURTHER]
    if index < len(chosen):
        return chosen[index]
    shade = colorsys.hls_to_rgb(index * _GOLDEN_TURN % 1, (0.3, 0.45, 0.6)[index % 3], 0.6)
    return "#" + "".join(f"{round(255 * each):02X}" for each in shade)


def marker_of(index: int) -> str:
    """The marker of a figure's series of this number."""
    return MARKERS[index % len(MARKERS)]


def dashes_of(index: int) -> str:
    """The line of a figure's series of this number: solid for the first eight, and then another for each eight."""
    return _DASHES[index // len(COLOURS) % len(_DASHES)]


def plain(text: str) -> str:
    """Text that matplotlib will not take for mathematics."""
    return text.replace("$", r"\$")
