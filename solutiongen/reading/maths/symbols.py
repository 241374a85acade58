"""The closed list of what mathematics may hold. All of it is in plain LaTeX, with no package."""

from __future__ import annotations

from solutiongen.reading.maths.tree import Role, Space, Symbol

_COMMANDS: dict[Role, str] = {
    "letter": """alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι
        kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ
        chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω
        ell ℓ partial ∂ infty ∞ nabla ∇""",
    "sign": "pm ± mp ∓",
    "times": "times × cdot ⋅ div ÷ circ ∘ bullet ∙ ast ∗ star ⋆ dagger † cup ∪ cap ∩",
    "relation": """le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ equiv ≡ sim ∼ simeq ≃ cong ≅ propto ∝ ll ≪ gg ≫
        in ∈ perp ⊥ parallel ∥ mid ∣ to → rightarrow → leftarrow ← gets ← leftrightarrow ↔ mapsto ↦
        Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔ longrightarrow ⟶ Longrightarrow ⟹ iff ⟺
        uparrow ↑ downarrow ↓ nearrow ↗ searrow ↘ swarrow ↙ nwarrow ↖""",
    "open": "{ { langle ⟨ lfloor ⌊ lceil ⌈ lbrace {",
    "close": "} } rangle ⟩ rfloor ⌋ rceil ⌉ rbrace }",
    "mark": """ldots … dots … cdots ⋯ vdots ⋮ ddots ⋱ prime ′ angle ∠ triangle △ top ⊤ surd √ vert | Vert ‖
        | ‖ % % & & # # _ _""",
    "large": "sum ∑ prod ∏ int ∫ oint ∮",
}
_FUNCTIONS = "sin cos tan sec csc cot arcsin arccos arctan sinh cosh tanh ln log exp max min lim det deg"
_CHARACTERS: dict[Role, str] = {
    "sign": "+-",
    "times": "*",
    "relation": "=<>:",
    "open": "([",
    "close": ")]",
    "comma": ",;",
    "mark": "/|.!?",
}
_SPACES = {",": 0.17, ":": 0.22, ">": 0.22, ";": 0.28, "!": -0.17, " ": 0.33, "\n": 0.33}
_SPACES |= {"enspace": 0.5, "quad": 1.0, "qquad": 2.0}


def _symbols() -> dict[str, Symbol | Space]:
    table: dict[str, Symbol | Space] = {}
    for role, pairs in _COMMANDS.items():
        words = pairs.split()
        for name, text in zip(words[::2], words[1::2], strict=True):
            table[f"\\{name}"] = Symbol(role, text, f"\\{name}")
            if not text.isascii():  # it may be typed as itself
                table.setdefault(text, table[f"\\{name}"])
    for role, characters in _CHARACTERS.items():
        table |= {c: Symbol(role, {"-": "−", "*": "∗"}.get(c, c), c) for c in characters}
    table |= {f"\\{name}": Symbol("function", name, f"\\{name}") for name in _FUNCTIONS.split()}
    table |= {f"\\{name}": Space(ems, f"\\{name}") for name, ems in _SPACES.items()}
    twins = {"−": "-", "–": "-", "·": r"\cdot", "µ": r"\mu", "∆": r"\Delta", "~": "\\ ", "\u00a0": "\\ "}
    twins |= {r"\lt": "<", r"\gt": ">", r"\implies": r"\Longrightarrow", r"\lvert": "|", r"\rvert": "|"}
    return table | {twin: table[known] for twin, known in twins.items()}


SYMBOLS = _symbols()
ACCENTS = {
    **{"bar": "¯", "overline": "‾", "hat": "^", "widehat": "^", "tilde": "~", "widetilde": "~"},
    **{"dot": "˙", "ddot": "¨", "vec": "→", "check": "ˇ", "acute": "´", "underline": "_"},
}
FONTS = ("mathrm", "mathbf", "mathit", "mathsf", "mathcal")
STYLES = ("displaystyle", "textstyle", "scriptstyle", "scriptscriptstyle")
BRACKET_HEIGHTS = {"big": 1.2, "Big": 1.8, "bigg": 2.4, "Bigg": 3.0}
BRACKETS = "()[]{}|‖⟨⟩⌊⌋⌈⌉/"
