"""Reading a web page without a browser."""

from html.parser import HTMLParser
from xml.etree.ElementTree import TreeBuilder

_VOID = {"meta", "link", "input", "br"}
# A browser ends a paragraph at any of these, wherever its end tag is.
_BLOCKS = {"p", "div", "figure", "table", "ol", "ul", "h1", "h2", "h3", "h4", "h5", "h6"}


class _Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.builder, self.open = TreeBuilder(), []

    def handle_starttag(self, tag, attributes):
        assert not (tag in _BLOCKS and "p" in self.open), f"<{tag}> inside a paragraph"
        self.builder.start(tag, dict(attributes))
        self.open.append(tag)
        if tag in _VOID:
            self.handle_endtag(tag)

    def handle_endtag(self, tag):
        assert self.open.pop() == tag
        self.builder.end(tag)

    def handle_data(self, data):
        self.builder.data(data)


def parsed(html):
    """The tree of its elements. Every tag must be closed, and in order."""
    reader = _Reader()
    reader.feed(f"<root>{html}</root>")
    assert not reader.open
    return reader.builder.close()


def text_of(element):
    return " ".join("".join(element.itertext()).split())


def rows_of(table):
    return [[text_of(cell) for cell in row] for row in table.iter("tr")]
