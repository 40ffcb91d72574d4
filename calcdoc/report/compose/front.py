"""The cover, and the page of revisions, sign-offs and contents."""

from calcdoc.engine.errors import InputError
from calcdoc.engine.words import Text
from calcdoc.report import wording
from calcdoc.report.compose.context import Context
from calcdoc.report.compose.images import picture
from calcdoc.report.compose.summary import partial_notice, tally
from calcdoc.report.compose.tables import Head, fitted, row
from calcdoc.report.document import Block, Cover, Field, Heading, Picture, Row, Section, Span
from calcdoc.report.notes import read_image

_LOGO_SIZE = (200.0, 64.0)
_ROWS_ON_ONE_PAGE = 17


def program(context: Context) -> str:
    return f"calcdoc {context.trace.version}".strip()


def commit(context: Context, length: int | None = None) -> str:
    provenance = context.provenance
    name = provenance.commit[:length]
    return context.say(wording.UNCOMMITTED, name or "—") if provenance.uncommitted else name


def cover(context: Context) -> Cover:
    trace, settings = context.trace, context.project.report
    latest = trace.revisions[-1] if trace.revisions else None
    facts: list[tuple[Text, str]] = [
        (wording.JOB_NUMBER, trace.number),
        (wording.CLIENT, settings.client),
        (wording.REVISION, f"{latest.id}\u2003{latest.description}".strip() if latest else ""),
        (wording.DATE, latest.date if latest else ""),
    ]
    counts = tally(context)
    return Cover(
        context.say(wording.CALCULATIONS),
        trace.title,
        tuple(Field(context.say(label), value) for label, value in facts if value),
        settings.office,
        _logo(context),
        (*partial_notice(context), *([counts] if counts.tone == "failure" else [])),
    )


def _logo(context: Context) -> Picture | None:
    path = context.project.report.logo
    try:
        return picture(path, read_image(context.project, path), context.pictures, _LOGO_SIZE) if path else None
    except InputError as error:
        raise error.at("project.yaml", "logo") from None


def control_and_contents(context: Context, entries: int) -> list[Section]:
    """Short contents share the page."""
    control, contents = _control(context), Heading(1, context.say(wording.CONTENTS), anchor="contents")
    title_block = context.title_block(wording.CONTROL)
    if entries + len(context.trace.revisions) + len(context.provenance.signatures) <= _ROWS_ON_ONE_PAGE:
        return [Section("contents", title_block, (*control, contents))]
    return [
        Section("chapter", title_block, control),
        Section("contents", context.title_block(wording.CONTENTS), (contents,)),
    ]


def _control(context: Context) -> tuple[Block, ...]:
    say, line = context.say, context.line
    blocks: list[Block] = [Heading(1, say(wording.CONTROL), anchor="control")]
    if context.trace.revisions:
        heads = [Head(line(wording.REVISION), wanted=60), Head(line(wording.DATE), wanted=70)]
        rows = [row(line(own.id), (own.date,), line(own.description)) for own in context.trace.revisions]
        blocks += [
            Heading(3, say(wording.REVISIONS)),
            *fitted([*heads, Head(line(wording.DESCRIPTION), wanted=350)], rows),
        ]
    labels = (wording.ROLE, wording.NAME, wording.QUALIFICATION, wording.DATE, wording.SCOPE)
    heads = [Head(line(label), wanted=width) for label, width in zip(labels, (60, 110, 140, 60, 110), strict=True)]
    blocks += [Heading(3, say(wording.SIGN_OFF)), *fitted(heads, _sign_offs(context))]
    record = (
        (wording.PROGRAM, program(context)),
        (wording.COMMIT, commit(context)),
        (wording.DIGEST, context.provenance.digest),
    )
    rows = [row(line(label), line(value)) for label, value in record if value]
    blocks += [Heading(3, say(wording.RECORD)), *fitted([Head((), wanted=80), Head((), wanted=400)], rows)]
    return tuple(blocks)


def _sign_offs(context: Context) -> list[Row]:
    line, rows = context.line, []
    for role, label in wording.ROLES.items():
        signatures = [own for own in context.provenance.signatures if own.role == role]
        for own in signatures:
            covered = [*[context.say(wording.GENERAL_PAGES)] * own.general, *(own.members or ())]
            scope = wording.WHOLE_PROJECT if own.members is None else context.listed(covered)
            licence = f"{own.qualification} {own.licence}".strip()
            rows.append(row(line(label), line(own.name), line(licence), (own.date,), line(scope)))
        if not signatures:
            rows.append(row(line(label), (Span(context.say(wording.NOT_SIGNED), quiet=True),), (), (), ()))
    return rows
