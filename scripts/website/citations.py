"""References as a reader and as BibTeX want them."""

from markupsafe import Markup, escape

import ljcalc
from ljcalc.core.equation import Cite
from ljcalc.data.references import Reference, references

SITE_ROOT = "{site}"  # stands for the site's address, which only the host or the browser knows

_CONTAINERS = {
    "article": "journal",
    "book": "publisher",
    "techreport": "institution",
    "mastersthesis": "school",
}


def citation(work: Reference) -> Markup:
    """A full reference."""
    authors = ", ".join(" ".join(reversed(author.split(", ", 1))) for author in work.authors)
    title = Markup("<i>{}</i>" if work.kind == "book" else "“{}”").format(work.title)
    container = Markup("<i>{}</i>" if work.kind == "article" else "{}").format(work.container)
    volume = Markup(" <b>{}</b>").format(work.volume) if work.volume else ""
    parts = [
        authors,
        work.title and title,
        work.edition and f"{work.edition} ed.",
        work.container and container + volume,
        work.pages,
    ]
    text = Markup(", ").join(filter(None, parts)) + (f" ({work.year})." if work.year else ".")
    if address := (f"https://doi.org/{work.doi}" if work.doi else work.url):
        label = f"doi:{work.doi}" if work.doi else work.url.partition("//")[2]
        text += Markup(' <a href="{}">{}</a>').format(address, label)
    if work.given_by:
        text += escape(f" As given by {references()[work.given_by].short}.")
    return text


def locator(cite: Cite) -> str:
    """Where in its source an equation stands."""
    return f"eq. {cite.number}" if cite.number else cite.place


def bibtex(work: Reference) -> str:
    """A work's BibTeX entry."""
    fields = {
        "author": " and ".join(a if "," in a else f"{{{a}}}" for a in work.authors),
        "title": work.title and f"{{{work.title}}}",
        _CONTAINERS.get(work.kind, "howpublished"): work.container,
        "edition": work.edition,
        "volume": work.volume,
        "pages": work.pages.replace("–", "--"),
        "year": str(work.year or ""),
        "doi": work.doi,
        "url": work.url,
        "note": work.given_by and f"As given by {references()[work.given_by].short}",
    }
    return _entry(work.kind, work.id, fields)


def page_bibtex(address: str, title: str, origin: str) -> str:
    """The BibTeX entry of one of our pages."""
    fields = {
        "author": "{The ljcalc developers}",
        "title": f"{{{title.replace('–', '--')}}}",
        "howpublished": f"ljcalc {ljcalc.__version__}",
        "url": SITE_ROOT + address,
        "note": origin,
    }
    return _entry(
        "misc", f"ljcalc:{address.partition('/')[2].strip('/').replace('/', '-')}", fields
    )


def _entry(kind: str, key: str, fields: dict[str, str]) -> str:
    lines = [f"  {name} = {{{_tex(name, text)}}}," for name, text in fields.items() if text]
    return "\n".join([f"@{kind}{{{key},", *lines, "}"])


def _tex(name: str, text: str) -> str:
    if name in ("url", "doi"):
        return text
    greek = {"σ": "sigma", "ε": "varepsilon", "ω": "omega", "τ": "tau", "μ": "mu", "Ω": "Omega"}
    table = {letter: f"$\\{command}$" for letter, command in greek.items()}
    return text.translate(str.maketrans(table | {sign: f"\\{sign}" for sign in "&%#_"}))
