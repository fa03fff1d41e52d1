"""The names of optimisers and problems as papers print them."""

from collections.abc import Iterable, Sequence

from hvcore.core.problems.names import ENTRIES, PROBLEMS
from hvcore.replication.plugins.roles import plugin_of
from hvcore.replication.runs.model import Algorithm, Experiment, Settings

_OPTIMISERS = {
    "ar_moea": "AR-MOEA",
    "bce_ibea": "BCE-IBEA",
    "eps_moea": "\N{GREEK SMALL LETTER EPSILON}-MOEA",
    "fv_moea": "FV-MOEA",
    "gfm_moea": "GFM-MOEA",
    "hvea": "HvEA",
    "hype": "HypE",
    "hype_fast": "Fast HypE",
    "hype_uniform": "HypE*",
    "ibea": "IBEA",
    "moead": "MOEA/D",
    "nsga2": "NSGA-II",
    "nsga3": "NSGA-III",
    "pisa_hype": "HypE (PISA)",
    "r2hca": "R2HCA-EMOA",
    "random_selection": "Random selection",
    "rhv": "RHV",
    "rhv_uniform": "RHV*",
    "rvea": "RVEA",
    "shv": "SHV",
    "sibea": "SIBEA",
    "sms_emoa": "SMS-EMOA",
    "spam": "SPAM",
    "spea2": "SPEA2",
    "spea2_sde": "SPEA2+SDE",
    "whype": "W-HypE",
}
# Other classes of pymoo are printed as they are spelt.
_PYMOO = {
    "AGEMOEA": "AGE-MOEA",
    "AGEMOEA2": "AGE-MOEA-II",
    "CTAEA": "C-TAEA",
    "MOEAD": "MOEA/D",
    "NSGA2": "NSGA-II",
    "NSGA3": "NSGA-III",
    "RNSGA2": "R-NSGA-II",
    "RNSGA3": "R-NSGA-III",
    "SMSEMOA": "SMS-EMOA",
    "UNSGA3": "U-NSGA-III",
}


def algorithm_title(name: str, use: str) -> str:
    """The printed name of an algorithm without a label. One that is not named after its method keeps its name."""
    plugin = plugin_of(use)
    if plugin and plugin.role == "pymoo":
        spelt = plugin.target.rpartition(":")[2]
        return _PYMOO.get(spelt, spelt) if name.replace("_", "") == spelt.lower() else name
    return _OPTIMISERS.get(use, name) if name == use else name


def label_of(algorithm: Algorithm) -> str:
    """An algorithm's name for readers: its label, or else the title of its method."""
    return algorithm_title(algorithm.name, algorithm.use) if algorithm.label == algorithm.name else algorithm.label


def problem_title(name: str) -> str:
    """The printed name of a built-in problem."""
    if name.isalpha():  # a word, such as knapsack
        return name.capitalize()
    return name.upper().replace("MINUS_", "Minus-").replace("MAF", "MaF")


def family_title(problem: str) -> str:
    """The suite of a problem, such as Minus-DTLZ. All that are not built in count as one."""
    if problem not in ENTRIES:
        return "Other problems"
    family = ENTRIES[problem].family
    title = {"maf": "MaF", "knapsack": "Knapsack"}.get(family, family.upper())
    return f"Minus-{title}" if ENTRIES[problem].negated else title


def problem_titles(experiments: Iterable[Experiment]) -> dict[str, str]:
    """The printed name of each problem of some experiments. A user's own keeps its name, unless that is pymoo's."""
    titles = {}
    for given in (each.settings_of(cell) | cell for each in experiments for cell in each.cells):
        if isinstance(name := given.get("problem"), str):
            of_pymoo = str((given.get("problem_options") or {}).get("pymoo")).lower()
            titles[name] = problem_title(name) if name in PROBLEMS or name == of_pymoo else name
    return titles


def listed(words: Sequence[str], last: str = "and") -> str:
    """Words with commas between them, and a conjunction before the last."""
    return f"{', '.join(words[:-1])} {last} {words[-1]}" if len(words) > 1 else "".join(words)


def instances_in_words(experiment: Experiment, cells: Iterable[Settings]) -> list[str]:
    """Each problem among some cells, such as "DTLZ5 with 5 and 10 objectives"."""
    titles = problem_titles([experiment])
    counts: dict[str, set[int]] = {}
    for given in (experiment.settings_of(cell) | cell for cell in cells):
        counts.setdefault(titles[given["problem"]], set()).add(given["objectives"])
    return [f"{title} with {listed(list(map(str, sorted(own))))} objectives" for title, own in counts.items()]
