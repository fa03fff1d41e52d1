"""The cells whose `front` is a user's file, which settles their objectives and points."""

from hvcore.replication.plugins.front_files import is_file, own_fronts
from hvcore.replication.plugins.loading import CONFIG
from hvcore.replication.runs.model import Experiment, Settings


def fitted_to_files(cells: list[Settings], entry: Settings) -> list[Settings]:
    """A file's cells get the objectives and points that they lack. Those with other objectives are left out.

    So a file can join a grid of test fronts in many objectives.
    """
    draft = Experiment("", "", 0, 1, [], cells, entry.get("settings", {}), entry.get("special", {}))
    fitted = []
    objectives: dict[str, int] = {}
    served = set()
    for cell in cells:
        given = draft.settings_of(cell) | cell
        if not is_file(name := given.get("front")):
            fitted.append(cell)
            continue
        fronts = own_fronts(given["front"], given.get("front_options"))
        own = {"objectives": fronts[0].shape[1], "points": min(map(len, fronts))}
        objectives[str(name)] = own["objectives"]
        if given.get("objectives", own["objectives"]) == own["objectives"]:
            served.add(name)
            fitted.append(cell | {key: value for key, value in own.items() if key not in given})
    for name in objectives.keys() - served:
        raise ValueError(
            f"{CONFIG / name} has {objectives[name]} objectives, and the experiment has no cell with so many. "
            "Change its objectives, or choose the file's columns in front_options"
        )
    return fitted
