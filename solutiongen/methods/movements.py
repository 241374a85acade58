"""Joint movements worked out on the page: those imposed on the structure, and each sway.

On the page u is to the right and v downward. A member's drift is clockwise.
"""

from __future__ import annotations

from dataclasses import dataclass

from solutiongen.methods.illustrations import DisplacementDiagram, Vector
from solutiongen.methods.setting import Setting
from solutiongen.model.kinematics import Freedom, Shape, drift, movement_of
from solutiongen.model.loads import Misfit, Settlement, Warming
from solutiongen.model.structure import Member
from solutiongen.model.values import ONE, Value
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Number,
    Quantity,
    sign_of,
    signed,
    total,
    total_of_nonzero,
)
from solutiongen.working.handbook import given, times
from solutiongen.working.in_turn import Condition, solve_in_turn
from solutiongen.working.simultaneous import Unknown
from solutiongen.working.steps import Note, Text, Unit

Moves = dict[Freedom, Expr]  # those left out are zero
_LETTERS = {"x": "u", "y": "v"}


def page_sign(freedom: Freedom) -> int:
    return 1 if freedom.axis == "x" else -1


def movement_letter(freedom: Freedom) -> Letter:
    return Letter(_LETTERS[freedom.axis], freedom.joint)


@dataclass(frozen=True)
class Imposed:
    moves: Moves
    drifts: dict[Member, Quantity]
    extensions: dict[Member, Expr]


@dataclass(frozen=True, eq=False)
class Sway:
    """One way to sway, per unit movement of its prop to the right or downward."""

    number: str  # empty where there is only one
    prop: Freedom
    shape: Shape
    moves: Moves
    drifts: dict[Member, Expr]
    slides: bool  # all the joints that move go with the prop, like a floor
    paired: bool  # the prop's mirror image moves with it

    @property
    def letter(self) -> Letter:
        return Letter("Delta", self.number)

    @property
    def joints(self) -> list[str]:
        return list(dict.fromkeys(freedom.joint for freedom in self.shape))


def work_imposed(setting: Setting) -> Imposed:
    """Settlement, lack of fit and warming, carried through to the drift of each member."""
    page, skeleton = setting.page, setting.skeleton
    unit = page.unit(0, 1)
    known: Moves = {}
    for joint in skeleton.joints:
        settlements = [load for load in setting.problem.loads_of(Settlement) if load.joint == joint.name]
        for freedom in (Freedom(joint.name, axis) for axis in "xy"):
            terms = [
                _small(setting, load.size) * signed(page_sign(freedom), share)
                for load in settlements
                if (share := setting.loading.component(load.direction, freedom.axis)).value
            ]
            if terms:
                lead = Note("settles", {"joint": joint.name})
                known[freedom] = page.line(
                    movement_letter(freedom), total(terms), unit=unit, lead=lead, formula=False
                )
    extensions: dict[Member, Expr] = {}
    for member in setting.structure.members:
        terms = [
            _small(setting, load.size) for load in setting.problem.loads_of(Misfit) if load.member is member
        ]
        for load in (load for load in setting.problem.loads_of(Warming) if load.member is member):
            terms.append(
                page.named("alpha", load.alpha) * page.named("T", load.rise) * setting.loading.lengths[member]
            )
        if terms:
            lead = Note("lengthens", {"member": member.name})
            extensions[member] = page.line(Letter("e", member.name), total(terms), unit=unit, lead=lead)
    if not (known or extensions):
        return Imposed({}, {}, {})

    shape = skeleton.motion.imposed_shape(setting.problem)
    shape = {freedom: value for freedom, value in shape.items() if value and freedom.axis in skeleton.axes}
    moves = _follow(setting, shape, known, extensions, unit)
    drifts = _drifts(setting, shape, moves, unit)
    if not setting.structure.is_straight and shape:

        def label(expression: Expr) -> Text:
            if page.letters:
                return (page.rounded(expression.value),)
            units = setting.problem.units
            return page.rounded(expression.value * units.small_per_length, extra=0), Unit(units.small)

        labels = {member: (Letter("Delta", member.name), " = ", *label(d)) for member, d in drifts.items()}
        diagram = DisplacementDiagram(
            setting.problem, _vectors(setting, shape), {}, labels, props_of(setting)
        )
        page.figure(diagram, "imposed_diagram")
    return Imposed(moves, drifts, extensions)


def props_of(setting: Setting) -> tuple[Freedom, ...]:
    skeleton = setting.skeleton
    props = list(skeleton.motion.modes)
    if skeleton.ties:
        props += [skeleton.ties.image(prop)[0] for prop in props]
    return tuple(dict.fromkeys(props))


def sway_shapes(setting: Setting) -> dict[Freedom, Shape]:
    modes = setting.skeleton.motion.modes.items()
    return {prop: {f: value * page_sign(prop) for f, value in mode.items()} for prop, mode in modes}


def sway_vectors(setting: Setting) -> tuple[dict[str, Vector], ...]:
    return tuple(_vectors(setting, shape) for shape in sway_shapes(setting).values())


def work_sway(setting: Setting, prop: Freedom, determinate: bool = False) -> Sway:
    """The geometry of one sway and its displacement diagram."""
    page, skeleton = setting.page, setting.skeleton
    shapes = sway_shapes(setting)
    shape = shapes[prop]
    number = str(list(shapes).index(prop) + 1) if len(shapes) > 1 else ""
    paired = bool(skeleton.ties and skeleton.ties.image(prop)[0] != prop)
    slides = all(freedom.axis == prop.axis and value == shape[prop] for freedom, value in shape.items())
    letter = Letter("Delta", number)
    moving = [joint.name for joint in skeleton.joints if any(movement_of(shape, joint.name))]
    others = tuple(other for other in props_of(setting) if other not in shape)
    page.note(
        "sway_shape",
        prop=prop,
        moving=moving,
        slides=slides,
        determinate=determinate,
        letter=letter,
        held=others,
        paired=paired and not slides,
    )
    if slides:
        moves: Moves = {freedom: Quantity(movement_letter(freedom), Number(1)) for freedom in shape}
        turned = ((member, drift(shape, member)) for member in skeleton.core)
        drifts: dict[Member, Expr] = {member: page.datum(size) for member, size in turned if size}
    else:
        moves = _follow(setting, shape, {prop: Quantity(movement_letter(prop), Number(1))}, {}, "")
        drifts = {member: line.printed for member, line in _drifts(setting, shape, moves, "").items()}
    labels: dict[Member, Text] = {
        member: (Letter("Delta", member.name), " = ", times(size, letter)) for member, size in drifts.items()
    }
    diagram = DisplacementDiagram(
        setting.problem, _vectors(setting, shape), {prop.joint: (letter,)}, labels, others
    )
    page.figure(diagram, "sway_diagram", number=number)
    return Sway(number, prop, shape, moves, drifts, slides and not paired, paired)


def _small(setting: Setting, size: Value) -> Expr:
    """A small length in millimetres or inches, with its conversion."""
    scale = ONE if setting.page.unitless else setting.problem.units.small_per_length
    return signed(sign_of(size), given(abs(size) * scale) / given(scale))


def _vectors(setting: Setting, shape: Shape) -> dict[str, Vector]:
    pairs = {joint.name: movement_of(shape, joint.name) for joint in setting.skeleton.joints}
    return {name: (float(x), float(y)) for name, (x, y) in pairs.items()}


def _follow(setting: Setting, shape: Shape, known: Moves, extensions: dict[Member, Expr], unit: str) -> Moves:
    """The other joints' movements, from the condition that each member has its right length."""
    page, skeleton = setting.page, setting.skeleton
    images: dict[Freedom, tuple[Freedom, int]] = {}
    unknowns: dict[Freedom, Unknown] = {}
    for freedom in (freedom for freedom in shape if freedom not in known):
        image = skeleton.ties.image(freedom) if skeleton.ties else None
        if image and (image[0] in known or image[0] in unknowns):
            images[freedom] = image
        else:
            unknowns[freedom] = Unknown(page.unknown(_LETTERS[freedom.axis], freedom.joint), unit)

    conditions = []
    for member in skeleton.core:
        changed = member in extensions
        condition = Condition(Note("keeps_length", {"member": member.name, "changed": changed}))
        # On a slope the condition is written times the length, which keeps surds out of it.
        scale = setting.loading.lengths[member].printed if member.inclined else Number(1)
        condition.known += [-(scale * extensions[member])] if changed else []
        for end, axis in ((end, axis) for end in reversed(member.ends) for axis in "xy"):
            freedom, sign = Freedom(end.joint.name, axis), -1 if end.is_start else 1
            sign *= page_sign(freedom)
            if freedom in images:
                freedom, sign = images[freedom][0], sign * images[freedom][1]
            exact = (
                sign * (member.dx if axis == "x" else member.dy) / (1 if member.inclined else member.length)
            )
            printed = page.datum(exact)
            if exact and freedom in known:
                condition.known.append(printed * known[freedom])
            elif exact and freedom in unknowns:
                if earlier := condition.coefficients.pop(unknowns[freedom], None):
                    exact, printed = exact + earlier[0], page.datum(printed.value + earlier[1].value)
                condition.add(unknowns[freedom], exact, printed)
        conditions.append(condition)
    found = solve_in_turn(page, list(unknowns.values()), conditions)
    moves = known | {freedom: found[unknown] for freedom, unknown in unknowns.items()}
    for freedom, (image_of, sign) in images.items():
        follows = signed(sign, moves[image_of])
        moves[freedom] = page.line(movement_letter(freedom), follows, unit=unit, lead=Note("by_symmetry"))
    return moves


def _drifts(setting: Setting, shape: Shape, moves: Moves, unit: str) -> dict[Member, Quantity]:
    drifts = {}
    for member in (member for member in setting.skeleton.core if drift(shape, member)):
        terms = []
        for axis, other in ("yx", "xy"):
            far, near = (moves.get(Freedom(end.joint.name, axis), NOTHING) for end in reversed(member.ends))
            cosine = setting.loading.cosine(member, other)
            if cosine.value:
                terms.append(total_of_nonzero([far, -near]) * cosine)
        drifts[member] = setting.page.line(Letter("Delta", member.name), total_of_nonzero(terms), unit=unit)
    return drifts
