"""Plain text and web pages as documents."""

import hashlib

from extractor.model import Source
from extractor.read.characters import fold_characters
from extractor.read.document import Document
from extractor.read.drawn import join_drawn_fractions
from extractor.read.latex import strip_latex
from extractor.read.mapped import MappedText
from extractor.read.markdown import strip_markdown
from extractor.read.spacing import tidy_spacing
from extractor.read.tags import decode_entities, strip_tags
from extractor.read.webpage import is_web_page, strip_page


def source_of(data: bytes, name: str) -> Source:
    # A file name may hold bytes that are no UTF-8, which JSON cannot carry.
    return Source(name=name.encode("utf-8", "replace").decode(), sha256=hashlib.sha256(data).hexdigest())


def text_document(text: str, name: str = "") -> Document:
    return decoded_document(text, source_of(text.encode("utf-8", "replace"), name), is_web_page(text))


def decoded_document(text: str, source: Source, is_page: bool) -> Document:
    mapped = tidy_spacing(decode_entities(strip_page(MappedText(text)))) if is_page else MappedText(text)
    return Document(source, "html" if is_page else "text", text, clean(mapped))


def clean(text: MappedText) -> MappedText:
    text = strip_tags(fold_characters(decode_entities(text)))
    return tidy_spacing(strip_markdown(strip_latex(join_drawn_fractions(text))))
