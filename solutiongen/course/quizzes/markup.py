"""HTML that needs no style sheet and outlives the platforms' editors and sanitisers."""

from __future__ import annotations

import hashlib
import re
from html import escape, unescape
from xml.etree.ElementTree import Element, fromstring

_MATHS = re.compile(r"<math[ >].*?</math>", re.DOTALL)
_SVG = re.compile(r'<svg [^>]*aria-label="([^"]*)" width="(\d+)".*?</svg>', re.DOTALL)
_CLASSED = re.compile(r'<(\w+) class="(sg-[^"]*)"[^>]*>')
_STYLES = {"sg-whole": "white-space:nowrap", "sg-display": "text-align:center"}
_SPACE = re.compile(r'<mspace width="([\d.]+)em"></mspace>')
_TAG = re.compile(r"<[^>]*>")
_NOT_XML = re.compile("[^\t\n\r -\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")
XML_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'
_SCRIPTS = {"msub": ("sub",), "msup": ("sup",), "msubsup": ("sub", "sup")}
_LINEAR = {"math", "mrow", "mi", "mn", "mo", "mtext", "mspace", *_SCRIPTS}


def without_mathml(html: str) -> str:
    """Mathematics that lies on one line becomes ordinary text. Fractions and roots stay MathML."""
    html = _MATHS.sub(lambda found: _maths(found[0]), html)
    return _CLASSED.sub(
        lambda tag: f'<{tag[1]} style="{_STYLES[tag[2]]}">' if tag[2] in _STYLES else f"<{tag[1]}>", html
    )


def _maths(mathml: str) -> str:
    tree = fromstring(mathml)
    if all(node.tag in _LINEAR for node in tree.iter()):
        line = _linear(tree).replace("</i><i>", "")
        # Without serifs, the I of EI reads as a stroke.
        return f'<span style="font-family:serif;font-size:1.1em">{line}</span>' if "<i>" in line else line
    # Canvas drops the width of a space.
    return _SPACE.sub(lambda space: f"<mtext>{_gap(float(space[1]))}</mtext>", mathml)


def _gap(ems: float) -> str:
    return "\u2003" if ems >= 1 else "\u00a0" if ems else ""


def _linear(node: Element) -> str:
    text = escape(node.text or "", False)
    if node.tag in _SCRIPTS:
        base, *scripts = map(_linear, node)
        return base + "".join(f"<{t}>{s}</{t}>" for t, s in zip(_SCRIPTS[node.tag], scripts, strict=True))
    if node.tag == "mspace":
        return _gap(float(node.get("width", "0").removesuffix("em")))
    if node.tag == "mi" and len(text) == 1 and not node.get("mathvariant"):
        return f"<i>{text}</i>"
    if node.get("form") == "infix":
        return f"\u00a0{text}\u00a0"
    if text == "\u2061":  # between a function and its argument
        return _gap(float(node.get("rspace", "0").removesuffix("em")))
    return text + "".join(map(_linear, node))


def without_svg(html: str, folder: str) -> tuple[str, dict[str, str]]:
    """Each figure becomes a picture in `folder`. Returns them too, under names that tell nothing."""
    files = {}

    def picture(svg: re.Match[str]) -> str:
        name = f"figure-{digest(svg[0])}.svg"
        files[name] = svg[0]
        style = "max-width:100%;height:auto;background:#fff"
        return f'<img src="{folder}/{name}" alt="{svg[1]}" width="{svg[2]}" style="{style}">'

    # A browser's own margins would leave a phone little room for it.
    return _SVG.sub(picture, html).replace("<figure>", '<figure style="margin:1em 0">'), files


def digest(*texts: str) -> str:
    return hashlib.sha256("\0".join(texts).encode(errors="replace")).hexdigest()[:16]


def as_text(html: str) -> str:
    return " ".join(unescape(_TAG.sub("", html.replace("<sub>", "_").replace("<sup>", "^"))).split())


def xml_bytes(xml: str) -> bytes:
    """XML has no way to write most control characters, so they are dropped."""
    return _NOT_XML.sub("", xml).encode()
