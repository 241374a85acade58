"""Joint movements worked out on the page: those imposed on the structure, and each sway.

On the page they count to the right and downward. A member's drift is clockwise.
"""

from __future__ import annotations

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.sway import topics
from solutiongen.mechanics.sway.settlements import rolling_conditions, small_length, work_settlements
from solutiongen.mechanics.sway.shapes import (
    Imposed,
    Moves,
    Sway,
    movement_letter,
    only_slides,
    page_sign,
    vectors_of,
)
from solutiongen.mechanics.sway.triangles import Triangles
from solutiongen.model.kinematics import Freedom, Shape, drift, movement_of
from solutiongen.model.loads import Misfit, Warming
from solutiongen.model.structure import Member
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.equations.substitution import Condition, solve_by_substitution
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Number,
    Quantity,
    as_printed,
    signed,
    total,
    total_of_nonzero,
)
from solutiongen.working.illustrations import DisplacementDiagram, DisplacementTriangle, SideBySide, Vector
from solutiongen.working.printed_values import times
from solutiongen.working.steps import Figure, Illustration
from solutiongen.working.text import Text, Unit


def work_imposed(analysis: Analysis) -> Imposed:
    """Settlement, lack of fit and warming, carried through to the drift of each member."""
    working, skeleton = analysis.working, analysis.skeleton
    unit = working.unit(0, 1)
    known, bases, surfaces = work_settlements(analysis)
    lengths = analysis.loading.lengths
    extensions = {m: e for m in analysis.structure.members if (e := work_extension(analysis, m, lengths[m]))}
    if not (known or extensions or surfaces):
        return Imposed({}, {}, {}, bases)

    shape = skeleton.motion.imposed_shape(analysis.problem)
    shape = {freedom: value for freedom, value in shape.items() if value and freedom.axis in skeleton.axes}
    moves = follow_members(analysis, shape, known, extensions, unit, surfaces)
    drifts = _drifts(analysis, shape, moves, unit)
    if not analysis.structure.is_straight and shape:

        def label(expression: Expr) -> Text:
            if working.letters:
                return (working.rounded(expression.value),)
            units = analysis.problem.units
            return working.rounded(expression.value * units.small_per_length, extra=0), Unit(units.small)

        labels = {member: (Letter("Delta", member.name), " = ", *label(d)) for member, d in drifts.items()}
        diagram = DisplacementDiagram(
            skeleton.drawn, vectors_of(shape, analysis.skeleton.joints), {}, labels, props_of(analysis)
        )
        working.figure(diagram, topics.imposed_diagram())
    return Imposed(moves, drifts, extensions, bases)


def work_extension(analysis: Analysis, member: Member, length: Expr) -> Expr | None:
    """How much too long misfit and warming make it, if it has either."""
    working, loads_of = analysis.working, analysis.problem.loads_of
    terms = [small_length(analysis, load.size) for load in loads_of(Misfit) if load.member is member]
    terms += [working.warming_strain(load) * length for load in loads_of(Warming) if load.member is member]
    if not terms:
        return None
    lead = topics.lengthens(member=member.name)
    return working.line(Letter("e", member.name), total(terms), unit=working.unit(0, 1), lead=lead)


def props_of(analysis: Analysis) -> tuple[Freedom, ...]:
    skeleton = analysis.skeleton
    props = list(skeleton.motion.modes)
    if skeleton.ties:
        props += [skeleton.ties.image(prop)[0] for prop in props]
    return tuple(dict.fromkeys(props))


def sway_shapes(analysis: Analysis) -> dict[Freedom, Shape]:
    modes = analysis.skeleton.motion.modes.items()
    return {prop: {f: value * page_sign(prop) for f, value in mode.items()} for prop, mode in modes}


def sway_vectors(analysis: Analysis) -> tuple[dict[str, Vector], ...]:
    return tuple(vectors_of(shape, analysis.skeleton.joints) for shape in sway_shapes(analysis).values())


def work_sway(analysis: Analysis, prop: Freedom, determinate: bool = False) -> Sway:
    """The geometry of one sway and its displacement diagram."""
    working, skeleton = analysis.working, analysis.skeleton
    shapes = sway_shapes(analysis)
    shape = shapes[prop]
    number = str(list(shapes).index(prop) + 1) if len(shapes) > 1 or working.numbers_sways else ""
    twin = skeleton.ties.image(prop) if skeleton.ties else (prop, 1)
    paired = twin[0] != prop
    slides = only_slides(shape, prop)
    letter = Letter("Delta", number)
    moving = [joint.name for joint in skeleton.joints if any(movement_of(shape, joint.name))]
    others = tuple(other for other in props_of(analysis) if other not in shape)
    problem, vectors = skeleton.drawn, vectors_of(shape, analysis.skeleton.joints)
    sloping = any(member.inclined and drift(shape, member) for member in skeleton.core)
    triangles = Triangles(analysis, shape, prop)
    with working.aside() as lines:
        by_triangles = sloping and not slides and triangles.work()
    moves: Moves
    drifts: dict[Member, Expr]
    if by_triangles:
        moves, drifts = triangles.moves, triangles.drifts
    elif slides:
        moves = {freedom: Quantity(movement_letter(working, freedom), Number(1)) for freedom in shape}
        turned = ((member, drift(shape, member)) for member in skeleton.core)
        drifts = {member: working.datum(size) for member, size in turned if size}
    else:
        with working.aside() as lines:
            moves = follow_members(
                analysis, shape, {prop: Quantity(movement_letter(working, prop), Number(1))}, {}, "", {}
            )
            drifts = {member: line.printed for member, line in _drifts(analysis, shape, moves, "").items()}

    labels: dict[Member, Text] = {
        member: (Letter("Delta", member.name), " = ", times(size, letter)) for member, size in drifts.items()
    }
    aslant = all(vectors[prop.joint])
    moved: Text = (movement_letter(working, prop), " = ", letter) if aslant else (letter,)
    figure: Illustration = DisplacementDiagram(
        problem, vectors, {prop.joint: moved}, {} if by_triangles else labels, others, small=True
    )
    part = prop.axis if aslant else ""
    caption = topics.sway_diagram(number=number, part=part, drop=working.drop)
    if by_triangles:
        figure = SideBySide(
            (figure, DisplacementTriangle(problem, vectors, tuple(drifts), working.drop)), width=450.0
        )
        caption = topics.sway_triangle(number=number, part=part, drop=working.drop)
    working.add(Figure(figure, caption, beside=1))
    paired_apart = paired and not slides
    if by_triangles:
        first = number in ("", "1")
        note = topics.sway_by_triangle(
            prop=prop,
            letter=letter,
            held=others,
            paired=paired_apart,
            twin=twin,
            determinate=determinate,
            first=first,
            drop=working.drop,
        )
    else:
        note = topics.sway_shape(
            prop=prop,
            moving=moving,
            slides=slides,
            determinate=determinate,
            letter=letter,
            held=others,
            paired=paired_apart,
            twin=twin,
            drop=working.drop,
        )
    working.steps += [note, *lines]
    return Sway(number, prop, shape, moves, drifts, slides and not paired, paired)


def follow_members(
    analysis: Analysis,
    shape: Shape,
    known: Moves,
    extensions: dict[Member, Expr],
    unit: str,
    surfaces: dict[str, Expr],
) -> Moves:
    """The other joints' movements, from the condition that each member has its right length."""
    working, skeleton = analysis.working, analysis.skeleton
    images: dict[Freedom, tuple[Freedom, int]] = {}
    unknowns: dict[Freedom, Unknown] = {}
    for freedom in (freedom for freedom in shape if freedom not in known):
        image = skeleton.ties.image(freedom) if skeleton.ties else None
        if image and (image[0] in known or image[0] in unknowns):
            images[freedom] = image
        else:
            unknowns[freedom] = Unknown(
                working.unknown(movement_letter(working, freedom).name, freedom.joint), unit
            )

    conditions = rolling_conditions(analysis, known, unknowns, surfaces)
    for member in skeleton.core:
        changed = member in extensions
        condition = Condition(topics.keeps_length(member=member.name, changed=changed))
        # On a slope the condition is written times the length, which keeps surds out of it.
        scale = analysis.loading.lengths[member].printed if member.inclined else Number(1)
        condition.known += [-(scale * extensions[member])] if changed else []
        for end, axis in ((end, axis) for end in reversed(member.ends) for axis in "xy"):
            freedom, sign = Freedom(end.joint.name, axis), -end.inward
            sign *= page_sign(freedom)
            if freedom in images:
                freedom, sign = images[freedom][0], sign * images[freedom][1]
            exact = (
                sign * (member.dx if axis == "x" else member.dy) / (1 if member.inclined else member.length)
            )
            printed = working.datum(exact)
            if exact and freedom in known:
                condition.known.append(printed * known[freedom])
            elif exact and freedom in unknowns:
                if earlier := condition.coefficients.pop(unknowns[freedom], None):
                    exact, printed = exact + earlier[0], working.datum(printed.value + earlier[1].value)
                condition.add(unknowns[freedom], exact, printed)
        conditions.append(condition)
    found = solve_by_substitution(working, list(unknowns.values()), conditions)
    moves = known | {freedom: found[unknown] for freedom, unknown in unknowns.items()}
    for freedom, (image_of, sign) in images.items():
        assert skeleton.ties
        follows = signed(sign, moves[image_of])
        moves[freedom] = working.line(
            movement_letter(working, freedom),
            follows,
            unit=unit,
            lead=topics.by_symmetry(parity=skeleton.ties.parity),
        )
    return moves


def _drifts(analysis: Analysis, shape: Shape, moves: Moves, unit: str) -> dict[Member, Quantity]:
    drifts = {}
    for member in (member for member in analysis.skeleton.core if drift(shape, member)):
        terms = []
        for axis, other in ("yx", "xy"):
            far, near = (moves.get(Freedom(end.joint.name, axis), NOTHING) for end in reversed(member.ends))
            cosine = analysis.loading.cosine(member, other)
            if cosine.value:
                terms.append(total_of_nonzero([far, -near]) * cosine)
        drifts[member] = analysis.working.line(
            Letter("Delta", member.name), total_of_nonzero(terms), unit=unit
        )
    return drifts


def times_ei(analysis: Analysis, imposed: Imposed, sways: list[tuple[Sway, Expr]], freedom: Freedom) -> Expr:
    """EI times a joint's movement, from what is imposed and the given amounts of each sway."""
    terms = [analysis.working.ei * imposed.moves[freedom]] if freedom in imposed.moves else []
    terms += [as_printed(sway.moves[freedom]) * size for sway, size in sways if freedom in sway.moves]
    return total(terms)
