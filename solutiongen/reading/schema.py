"""A JSON Schema of problem and set files, for the hints and checks of an editor."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from solutiongen.model.style import RANGES
from solutiongen.model.units import METRES, NEWTONS
from solutiongen.reading import limits, vocabulary
from solutiongen.reading.vocabulary import LOAD_KINDS, Words

Schema = dict[str, Any]
_VALUE: Schema = {"type": ["number", "string"]}
_NAME: Schema = {"type": "string"}


def problem_schema() -> Schema:
    """It describes the usual spellings; the reader also takes any letter case and looser layouts."""
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A solutiongen problem or set file",
        "type": "object",
        # An editor offers only the keys of the branch that applies, so both kinds' are named here too.
        "properties": {
            name: {"description": description}
            for name, description in (vocabulary.SET_KEYS | vocabulary.PROBLEM_KEYS).items()
        },
        "if": {"anyOf": _one_of(vocabulary.SET, vocabulary.SET_KEYS.keys() - vocabulary.PROBLEM_KEYS.keys())},
        "then": {"$ref": "#/definitions/set"},
        "else": {"$ref": "#/definitions/problem"},
        "definitions": {"problem": _problem(), "set": _set()},
    }


def _choice(words: Words) -> Schema:
    return {"enum": list(words.spellings)}


def _either(*schemas: Schema) -> Schema:
    return {"anyOf": list(schemas)}


def _list(item: Schema, most: int, least: int = 0) -> Schema:
    return {"type": "array", "items": item, "minItems": least, "maxItems": most}


def _one_or_list(item: Schema, most: int) -> Schema:
    return _either(item, _list(item, most))


def _named(value: Schema) -> Schema:
    return {"type": "object", "additionalProperties": value}


def _with(schema: Schema, **keys: Schema) -> Schema:
    return schema | {"properties": schema.get("properties", {}) | keys}


def _one_of(words: Words, names: Iterable[str]) -> list[Schema]:
    wanted = set(names)
    return [{"required": [spelling]} for spelling, name in words.spellings.items() if name in wanted]


def _object(
    words: Words,
    special: Mapping[str, Schema] | None = None,
    required: Iterable[Iterable[str]] = (),
    descriptions: Mapping[str, str] | None = None,
) -> Schema:
    """Keys not in `special` take a value. Each group in `required` needs one of its keys."""
    properties = {
        spelling: (special or {}).get(name, _VALUE)
        | ({"description": descriptions[name]} if descriptions else {})
        for spelling, name in words.spellings.items()
    }
    needs = [{"anyOf": _one_of(words, group)} for group in required]
    schema = {"type": "object", "properties": properties, "additionalProperties": False}
    return schema | ({"allOf": needs} if needs else {})


def _style() -> Schema:
    numbers = {
        key: _either({"const": "auto"}, {"type": "integer", "minimum": allowed[0], "maximum": allowed[-1]})
        for key, allowed in RANGES.items()
    }
    choices = {key: _choice(words) for key, words in vocabulary.STYLE_CHOICES.items()}
    return _object(vocabulary.STYLE, choices | numbers)


def _load() -> Schema:
    directions = [*vocabulary.DIRECTIONS.spellings, *vocabulary.SENSES.spellings]
    special = {
        "member": _one_or_list(_VALUE, limits.MEMBERS),
        "joint": _one_or_list(_VALUE, limits.MEMBERS + 1),
        **dict.fromkeys(("point", "couple", "at"), _one_or_list(_VALUE, limits.LOADS)),
        "linear": _list(_VALUE, 2, 2),
        "direction": _either({"enum": directions}, _NAME),
        "projected": {"type": "boolean"},
    }
    return _object(vocabulary.LOAD, special, [LOAD_KINDS])


def _influence() -> Schema:
    section = _object(
        vocabulary.EFFECT, {"at": _one_or_list(_VALUE, limits.INFLUENCE_LINES)}, [["moment", "shear"]]
    )
    special = {
        "of": _one_or_list(_either(_NAME, section), limits.INFLUENCE_LINES),
        "path": _either(_NAME, _list(_VALUE, limits.PATH_LEGS + 1, 2)),
        **dict.fromkeys(("axles", "spacing"), _one_or_list(_VALUE, limits.AXLES)),
    }
    return _object(vocabulary.INFLUENCE, special, [["of"]])


def _problem() -> Schema:
    kind = {"enum": [*vocabulary.SUPPORT_KINDS.spellings, "internal hinge"]}
    support = _either(kind, _object(vocabulary.SUPPORT, {"type": kind}))
    stiffness = _either(_VALUE, _object(vocabulary.STIFFNESS))
    axial = _either(_VALUE, _object(vocabulary.BAR_STIFFNESS))
    placed = _with(_object(vocabulary.SUPPORT, {"type": kind}), at=_VALUE, name=_VALUE)
    span = _either(_VALUE, _with(_object(vocabulary.STIFFNESS), length=_VALUE))
    hinges = _one_or_list(_either(_VALUE, _with(_named({"not": {}}), at=_VALUE)), 2 * limits.MEMBERS)
    beam = {
        "spans": _either(_one_or_list(span, limits.MEMBERS), _named(span)),
        "supports": _either(
            _list(_either(kind, placed), limits.MEMBERS + 1, 1), _named(_either(kind, placed))
        ),
        "names": _either(_list(_VALUE, limits.MEMBERS + 1, 2), _named(_VALUE)),
        "hinges": hinges,
        **dict.fromkeys(("I", "section"), _either(_one_or_list(_VALUE, limits.MEMBERS), _named(_VALUE))),
        "EI": _either(_one_or_list(stiffness, limits.MEMBERS), _named(stiffness)),
    }
    section = _object(vocabulary.SECTION, {"member": _one_or_list(_VALUE, limits.MEMBERS)})
    find = _one_or_list(_either({"enum": list(vocabulary.ASKED.names)}, _NAME), limits.ASKED)
    drawn = _either(
        _VALUE, _list(_VALUE, limits.CHOICES, 1), _object(vocabulary.RANGE, {}, [["from"], ["to"]])
    )
    units = {"force": {"enum": list(NEWTONS)}, "length": {"enum": list(METRES)}}
    special = {
        "format": {"const": 1},
        "units": _either(
            _object(vocabulary.UNITS, units),
            {"enum": ["SI", "US", "kN-m", "N-mm", "kip-ft", "kip-in", "lb-ft"]},
        ),
        "beam": _object(vocabulary.BEAM, beam, [["supports"]]),
        "joints": _named(_either(_list(_VALUE, 2, 2), _object(vocabulary.COORDINATES, {}, ["x", "y"]))),
        "members": _either(_list(_either(_NAME, _named(stiffness)), limits.MEMBERS, 1), _named(stiffness)),
        "bars": _either(_list(_either(_NAME, _named(axial)), limits.MEMBERS, 1), _named(axial)),
        "supports": _named(support),
        "hinges": hinges,
        "loads": _list(_load(), limits.LOADS, 1),
        "sections": _one_or_list(_either(section, _VALUE), limits.SECTIONS),
        "find": find,
        "parts": _list(_object(vocabulary.PART, {"find": find, "text": _NAME}, [["find"]]), 26, 1),
        "redundants": _one_or_list(_NAME, limits.ASKED),
        "influence": _influence(),
        "symbols": _one_or_list(_NAME, limits.SYMBOLS),
        "parameters": _named(drawn),
        "require": _one_or_list(_NAME, limits.CONDITIONS),
        "method": _choice(vocabulary.method_words()),
        "style": _style(),
    }
    return _object(
        vocabulary.PROBLEM,
        special,
        [["beam", "joints"], ["loads", "find", "parts", "influence"]],
        vocabulary.PROBLEM_KEYS,
    )


def _set() -> Schema:
    keys = {
        "file": _NAME,
        "marks": {"type": "number", "exclusiveMinimum": 0, "maximum": limits.MARKS},
        "method": _choice(vocabulary.method_words()),
        "scheme": _named({"type": "number", "minimum": 0, "maximum": limits.MARKS}),
    }
    entry = _either(_NAME, _object(vocabulary.ENTRY, keys, [["file"]]))
    special = {"format": {"const": 1}, "style": _style(), "problems": _list(entry, limits.PROBLEMS, 1)}
    return _object(vocabulary.SET, special, [["problems"]], vocabulary.SET_KEYS)
