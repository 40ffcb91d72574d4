"""Seals: PAdES signatures on a PDF, made and examined by pyHanko, with no network."""

import io
import logging
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple

from pypdf import PdfReader

from calcdoc.engine.errors import InputError

# pyHanko imports names that cryptography has deprecated, which is nothing that a user can mend.
with warnings.catch_warnings(action="ignore"):
    from pyhanko.keys import load_certs_from_pemder_data
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign import fields, signers
    from pyhanko.sign.diff_analysis import ModificationLevel
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko.sign.validation.status import PdfSignatureStatus, SignatureCoverageLevel
    from pyhanko_certvalidator import ValidationContext

_MOST_SEALS = 50
_SIGNING = KeyUsageConstraints(key_usage={"digital_signature", "non_repudiation"})


class Seal(NamedTuple):
    """`time` is the sealer's own claim. `fault` says why the seal does not vouch for this file, if it does not."""

    subject: str
    issuer: str
    fingerprint: str
    time: str
    trusted: bool
    fault: str


@contextmanager
def quiet_libraries() -> Iterator[None]:
    """They log tracebacks for what is reported here in words."""
    loggers = {own: own.level for own in map(logging.getLogger, ("pyhanko", "pyhanko_certvalidator", "pypdf"))}
    for logger in loggers:
        logger.setLevel(logging.CRITICAL)
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    finally:
        for logger, level in loggers.items():
            logger.setLevel(level)


def open_key(content: bytes, passphrase: str) -> signers.SimpleSigner | None:
    """None where the passphrase is wrong, or it is no PKCS#12 file with a key and its certificate."""
    try:
        signer: signers.SimpleSigner = signers.SimpleSigner.load_pkcs12_data(content, (), passphrase.encode() or None)
    except (ValueError, AttributeError):
        return None
    certificate: Any = signer.signing_cert
    if not certificate.not_valid_before <= datetime.now(UTC) <= certificate.not_valid_after:
        period = f"{certificate.not_valid_before:%Y-%m-%d} to {certificate.not_valid_after:%Y-%m-%d}"
        raise InputError(f"the certificate is valid from {period}, not today.")
    return signer


def holder(signer: signers.SimpleSigner) -> str:
    certificate: Any = signer.signing_cert
    return str(certificate.subject.human_friendly)


def sealed(pdf: bytes, signer: signers.SimpleSigner) -> bytes:
    """The PDF with one more seal appended. It is invisible, so that the pages stay as they were."""
    if b"%PDF-" not in pdf[:1024] or not is_whole(pdf):
        raise InputError("this is not a whole PDF file.")
    with quiet_libraries():
        try:
            if broken := next((own for own in examine(pdf, ()) if own.fault), None):
                raise InputError(f"the earlier seal of {broken.subject} is broken: {broken.fault}. Build it again.")
            writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
            taken = {name for name, _, _ in fields.enumerate_sig_fields(writer)}
            name = next(f"Seal{number}" for number in range(1, len(taken) + 2) if f"Seal{number}" not in taken)
            about = signers.PdfSignatureMetadata(field_name=name, subfilter=fields.SigSeedSubFilter.PADES)
            output: io.BytesIO = signers.sign_pdf(writer, about, signer)
        except InputError:
            raise
        except Exception as error:
            raise InputError(f"the PDF cannot be sealed ({error}).") from None
    return output.getvalue()


def is_whole(pdf: bytes) -> bool:
    return pdf.rstrip(b"\0\t\n\r ").endswith(b"%%EOF")


def read_roots(paths: Sequence[Path]) -> list[Any]:
    roots = []
    for path in paths:
        try:
            found = list(load_certs_from_pemder_data(path.read_bytes()))
            # Parsing is lazy: this shows whether they are certificates at all.
            roots += [own for own in found if own.native]
        except (ValueError, TypeError):
            found = []
        if not found:
            raise InputError("this is not a certificate in PEM or DER form.", str(path))
    return roots


def examine(pdf: bytes, roots: Sequence[Any]) -> list[Seal]:
    """Oldest first. Only `roots` are trusted, never the system's. Raises whatever a damaged file makes pyHanko raise."""
    if b"/ByteRange" not in pdf:
        return []
    signatures = PdfFileReader(io.BytesIO(pdf), strict=False).embedded_regular_signatures
    if len(signatures) > _MOST_SEALS:
        raise InputError(f"the file has more than {_MOST_SEALS} seals.")
    if not signatures:
        raise InputError("the file holds a seal that is no longer part of the document.")
    return [_seal(pdf, own, roots, own is signatures[-1]) for own in signatures]


def _seal(pdf: bytes, signature: EmbeddedPdfSignature, roots: Sequence[Any], is_last: bool) -> Seal:
    context = ValidationContext(trust_roots=list(roots), allow_fetching=False)
    certificate = signature.signer_cert
    usage = _SIGNING if certificate.key_usage_value is not None else KeyUsageConstraints(key_usage=set())
    status = validate_pdf_signature(signature, context, key_usage_settings=usage)
    claimed = status.signer_reported_dt
    return Seal(
        certificate.subject.human_friendly,
        certificate.issuer.human_friendly,
        certificate.sha256.hex(),
        f"{claimed.astimezone(UTC):%Y-%m-%d %H:%M} UTC" if claimed else "",
        bool(roots) and status.trusted,
        _fault(pdf, signature, status, is_last),
    )


def _fault(pdf: bytes, signature: EmbeddedPdfSignature, status: PdfSignatureStatus, is_last: bool) -> str:
    """`intact` alone is not enough: it stays true when a white box is appended over the pages."""
    if not status.intact:
        return "the sealed bytes were changed"
    if not status.valid:
        return "its signature does not belong to its certificate"
    if status.coverage is SignatureCoverageLevel.ENTIRE_FILE:
        return ""
    if is_last or status.coverage is not SignatureCoverageLevel.ENTIRE_REVISION:
        return "something was appended after it"
    if status.modification_level is None or status.modification_level > ModificationLevel.FORM_FILLING:
        return "something other than a seal was appended after it"
    # pyHanko lets a later signature draw on the page, and its picture could be a white box too.
    if _annotations(pdf) != _annotations(pdf[: sum(list(signature.byte_range)[-2:])]):
        return "a later signature draws on the pages, and may hide what was sealed"
    return ""


def _annotations(pdf: bytes) -> list[tuple[int, list[float]]]:
    """The page and the rectangle of each annotation that has any extent."""
    found = []
    for number, page in enumerate(PdfReader(io.BytesIO(pdf)).pages):
        for annotation in page.annotations or ():
            box = [float(own) for own in annotation.get_object()["/Rect"]]
            if box[:2] != box[2:]:
                found.append((number, box))
    return found
