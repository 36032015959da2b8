"""The parts of a YAML file that matter to transport, as nodes that know their place in the text.

PyYAML is slow, so reactions and polynomials are blanked before it runs. Every other character keeps
its line and column. Values stay text: NO is a name, and not a boolean.
"""

import re
from collections.abc import Iterator
from typing import Any

from ljcalc.core.errors import LjcalcError
from ljcalc.core.memory import garbage_collection_paused
from ljcalc.core.progress import progress

Node = Any  # one of PyYAML's

_TOP_KEY = re.compile(r"^(?=[\w\"'][^\n:]*:(?:\s|$))", re.MULTILINE)
_NEEDED = re.compile(r"\A[\"']?(?:phases|units)\b|\b(?:composition|transport)[\"']? *:")
_BULK = re.compile(
    r"^( +)(?:thermo|equation-of-state|critical-parameters): *\n"
    r"(?=\1 +[\w-]+:)((?:\1 .*\n| *(?:#.*)?\n)++)",
    re.MULTILINE,
)
_ROW = re.compile(r"^( +- )\[([-+.\deE, \n]{20,500})\]", re.MULTILINE)
# Cantera's parser takes tabs and these characters; PyYAML refuses them, or ends a line at them.
_AWKWARD = re.compile("[\t\x0b\x0c\x1b\x7f-\xa0\u2028\u2029\ufffe\uffff]")
_MOST_REPEATED = 10_000_000  # characters that all aliases together may stand for


def compose(text: str, with_thermo: bool = False) -> Node:
    """The file's root node. Thermodynamic data are slow to read, and left out unless asked for.

    Raises:
        LjcalcError: With the line, if the text is not YAML.
    """
    import yaml

    advice = " Indent it with spaces, not tabs." if re.search(r"(?m)^ *\t+\w", text) else ""
    text = _AWKWARD.sub(" ", text)
    try:
        try:
            return _root("".join(_blanked_parts(text, with_thermo)))
        except yaml.MarkedYAMLError as error:
            # An alias may be of something that was blanked, and a row may be oddly indented.
            if not (with_thermo or isinstance(error, yaml.composer.ComposerError)):
                raise
            return _root(text)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        cause = f"line {mark.line + 1 if mark else 1}: {error.problem}"
    except LjcalcError:
        raise
    except (yaml.YAMLError, RecursionError, ValueError):
        cause = "it is nested too deeply, or has characters that YAML forbids"
    raise LjcalcError(f"The file is not valid YAML ({cause}).{advice}")


def fields(node: Node) -> dict[str, Node]:
    """The values of a mapping by key; nothing for any other node."""
    pairs = node.value if node and node.id == "mapping" else ()
    return {key.value: value for key, value in pairs if key.id == "scalar"}


def items(node: Node) -> list[Node]:
    """The items of a sequence; nothing for any other node."""
    return node.value if node and node.id == "sequence" else []


def scalar(node: Node) -> str:
    """The text of a scalar; empty for any other node."""
    return node.value if node and node.id == "scalar" else ""


def _root(text: str) -> Node:
    import yaml

    loader = yaml.BaseLoader(text)
    compose_node = loader.compose_node
    sizes: dict[str, int] = {}  # of each anchor's text, with its own aliases written out
    repeated = 0

    def composing(parent: Node, index: Any) -> Node:
        nonlocal repeated
        event, before = loader.peek_event(), repeated  # type: ignore[no-untyped-call]
        if isinstance(event, yaml.AliasEvent):
            repeated += sizes.get(str(event.anchor), 0)
            if repeated > _MOST_REPEATED:
                raise LjcalcError("The file’s aliases repeat more text than any mechanism has.")
            return compose_node(parent, index)
        if isinstance(event, yaml.MappingStartEvent):
            progress(0.6 * loader.index / len(text), "Reading the species")
        loader.anchors.pop(event.anchor, None)  # YAML lets an anchor be set again; PyYAML does not
        node: Node = compose_node(parent, index)
        if event.anchor:
            sizes[event.anchor] = node.end_mark.index - node.start_mark.index + repeated - before
        return node

    loader.compose_node = composing  # type: ignore[method-assign]
    # Every node is kept, so collecting garbage meanwhile only costs a third of a large file's time.
    with garbage_collection_paused():
        return loader.get_node() if loader.check_node() else None


def _blanked_parts(text: str, with_thermo: bool) -> Iterator[str]:
    before, *parts = _TOP_KEY.split(text)
    if re.search(r"(?m)^ *[\[{]", before):  # the whole file is in flow style, as JSON is
        yield text
        return
    simplify = _with_plain_rows if with_thermo else _without_bulk
    yield simplify(before)
    for part in parts:
        if _NEEDED.search(part):
            yield simplify(part)
        else:
            yield "unread:" + "\n" * part.count("\n")


def _with_plain_rows(text: str) -> str:
    """Make each row of coefficients one scalar, which is read in half the time."""
    return _ROW.sub(r"\1 \2 ", text)


def _without_bulk(text: str) -> str:
    return _BULK.sub(_without_body, text)


def _without_body(match: re.Match[str]) -> str:
    return match[0][: -len(match[2])] + "\n" * match[2].count("\n")
