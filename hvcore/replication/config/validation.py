"""Checking the names and options in the configuration against the code, before any job starts."""

from collections.abc import Iterator, Sequence

from hvcore.base.options import check_options, options_of, required_options
from hvcore.replication.config.artefacts import check_artefact
from hvcore.replication.config.documents import Document, Key
from hvcore.replication.config.layers import as_in, cells_of, joins
from hvcore.replication.config.mistakes import at_key, check_name
from hvcore.replication.plugins.calculations import check_calculation
from hvcore.replication.plugins.front_files import is_file
from hvcore.replication.plugins.loading import CONFIG, load
from hvcore.replication.plugins.optimisers import check_optimiser
from hvcore.replication.plugins.roles import POPULATIONS, Plugin, plugin_of
from hvcore.replication.report.builders.names import BUILDERS
from hvcore.replication.runs.general.fronts import FrontKind
from hvcore.replication.runs.model import Experiment, Settings, as_list
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.outside import folder_of, with_files
from hvcore.replication.runs.run import Kind, runs_of

# A study is a folder under results/<scale>, like these.
_FOLDERS = ("batches", "parts", "records")


def _check_plugin(document: Document, key: Key, plugin: Plugin, options: Settings) -> None:
    with at_key(document, *key, "use"):
        if plugin.role != "fronts":
            load(plugin.target)
        elif not (CONFIG / plugin.target).is_dir():
            raise ValueError(f"there is no folder {CONFIG / plugin.target}")
    with at_key(document, *key):
        (check_optimiser if plugin.role in POPULATIONS else check_calculation)(plugin, options)


def _check_algorithm(document: Document, key: Key, entry: Settings, kind: Kind) -> None:
    if plugin := plugin_of(entry["use"]):
        if not kind.accepts(entry["use"]):
            raise document.mistake((*key, "use"), "cannot take part in this kind of experiment")
        return _check_plugin(document, key, plugin, entry.get("options", {}))
    assert kind.methods is not None and kind.check_method is not None
    with at_key(document, *key, "use"):
        kind.methods.module(entry["use"])
    for name, value in entry.get("options", {}).items():
        with at_key(document, *key, "options", str(name)):
            kind.check_method(entry["use"], {name: value})
    if missing := set(required_options(kind.methods[entry["use"]])) - set(entry.get("options", {})):
        raise document.mistake(key, f"{entry['use']} needs the options {', '.join(sorted(missing))}")


def _arguments(key: Key, entry: Settings) -> Iterator[tuple[Key, str, object]]:
    """Every value that an experiment gives to its kind, with its place and its name."""
    for name, value in entry.get("settings", {}).items():
        yield (*key, "settings", str(name)), name, value
    for name, values in entry.get("grid", {}).items():
        yield from (((*key, "grid", str(name), i), name, value) for i, value in enumerate(values))
    for i, cell in enumerate(entry.get("cells", [])):
        yield from (((*key, "cells", i, str(name)), name, value) for name, value in cell.items())
    for case, special in entry.get("special", {}).items():
        for part in () if "without" in special else ("where", "settings"):
            for name, given in special[part].items():
                values = as_list(given) if part == "where" else [given]
                yield from (((*key, "special", case, part, str(name)), name, value) for value in values)


def _check_experiment(document: Document, key: Key, entry: Settings, study: Settings) -> None:
    with at_key(document, *key, "kind"):
        kind = kind_named(entry["kind"])
    if bool(entry.get("algorithms")) != (kind.methods is not None):
        raise document.mistake(key, "needs algorithms" if kind.methods else "this kind takes no algorithms")
    for i, name in enumerate(entry.get("closed_to", [])):
        check_name(document, (*key, "closed_to", i), "method", name, list(kind.methods or ()))
    for i, name in enumerate(entry.get("algorithms", [])):
        check_name(document, (*key, "algorithms", i), "algorithm", name, study.get("algorithms", {}))
        _check_algorithm(document, (*key[:2], "algorithms", name), study["algorithms"][name], kind)
    for name in entry.get("options_of", {}):
        place = (*key, "options_of", str(name))
        check_name(document, place, "algorithm", name, entry.get("algorithms", []))
        _check_algorithm(document, place, as_in(entry, name, study["algorithms"][name]), kind)
    takes_files = isinstance(kind, FrontKind)
    for place, name, value in _arguments(key, entry):
        with at_key(document, *place):
            check_options(f"an experiment of kind {entry['kind']}", options_of(kind.perform), {name: value})
            for each in as_list(value) if name in kind.names else ():
                own = study.get("indicators" if name == "indicators" else "problems", {})
                is_own = each in own or (name == "front" and takes_files and is_file(each))
                if each is not None and not is_own:
                    kind.names[name].module(str(each))
    with at_key(document, *key):
        cells = cells_of(entry)
    draft = Experiment("", "", 0, 1, [], cells, entry.get("settings", {}), entry.get("special", {}))
    for cell in draft.cells:
        arguments = draft.settings_of(cell) | cell
        if missing := [name for name in required_options(kind.perform) if name not in arguments]:
            raise document.mistake(key, f"needs {', '.join(missing)} in its grid, cells or settings")
        if kind.check_arguments:
            with at_key(document, *key):
                kind.check_arguments(arguments)


def _check_added(document: Document, name: str, added: Settings) -> None:
    key = ("algorithms", name)
    studies = document.content["studies"]
    entries = {
        f"{study}/{each}": entry for study in studies for each, entry in studies[study].get("experiments", {}).items()
    }
    for target in as_list(added["studies"]):
        check_name(document, (*key, "studies"), "study or experiment", target, [*studies, *entries])
        chosen = {each: entry for each, entry in entries.items() if target in (each, each.partition("/")[0])}
        kinds = {each: kind_named(entry["kind"]) for each, entry in chosen.items() if entry.get("open", True)}
        methods = dict.fromkeys(method for kind in kinds.values() for method in kind.methods or ())
        if not plugin_of(added["use"]):
            check_name(document, (*key, "use"), "method", added["use"], methods)
        elif not any(kind.accepts(added["use"]) for kind in kinds.values()):
            raise document.mistake((*key, "use"), f"{target} has no experiment that is open to this kind of plug-in")
        for each, kind in kinds.items():
            if joins(added, each, chosen[each], kind):
                _check_algorithm(document, key, added, kind)


def check_names(document: Document) -> None:
    """Raise `ConfigurationError` for the first name or option that the code does not have."""
    targets = []
    for study, entries in document.content["studies"].items():
        key = ("studies", study)
        if study in _FOLDERS:
            raise document.mistake(key, "the workflow keeps this name for itself")
        for name, entry in entries.get("experiments", {}).items():
            _check_experiment(document, (*key, "experiments", name), entry, entries)
        targets.append(study)
        for kind in BUILDERS:
            for name, entry in entries.get(f"{kind}s", {}).items():
                if f"{study}/{name}" in targets:
                    raise document.mistake((*key, f"{kind}s", name), "a table has this name too")
                check_artefact(document, (*key, f"{kind}s", name), kind, entry, entries)
                targets.append(f"{study}/{name}")
    for name, added in document.content["algorithms"].items():
        _check_added(document, name, added)
    for target in as_list(document.content["only"] or []):
        check_name(document, ("only",), "study, table or figure", target, targets)


def check_folders(document: Document, experiments: Sequence[Experiment]) -> None:
    """Raise `ConfigurationError` if a folder of results serves no experiment, or has too few runs for one."""
    entries: dict[Key, Settings] = {
        ("algorithms", name): entry for name, entry in document.content["algorithms"].items()
    }
    for study, content in document.content["studies"].items():
        entries |= {("studies", study, "algorithms", k): entry for k, entry in content.get("algorithms", {}).items()}
    for key, entry in entries.items():
        if target := folder_of(entry["use"]):
            served = [(each, own.name) for each in experiments for own in each.algorithms if own.use == entry["use"]]
            with at_key(document, *key, "use"):
                if not served:
                    raise ValueError(f"{CONFIG / target} needs a folder such as dtlz2_5 for an instance of its studies")
                for experiment, name in served:
                    with_files(experiment, runs_of(experiment, kind_named(experiment.kind))[name])
