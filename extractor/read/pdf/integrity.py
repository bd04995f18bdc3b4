"""Damage that PDF libraries pass over: they give what they could unpack of a page, and say nothing of the rest."""

import re
import zlib

_STREAM_START = re.compile(rb"stream\r?\n(?=[\x48\x58\x68\x78])")
_ONLY_FLATE = re.compile(rb"/Filter\s*\[?\s*/FlateDecode")
_DICTIONARY_REACH = 1_000
_MOST_UNPACKED = 5_000_000


def has_broken_stream(data: bytes) -> bool:
    """Whether a compressed stream fails its own checksum. Encrypted streams cannot be checked."""
    if b"/Encrypt" in data:
        return False
    position = 0
    while (start := _STREAM_START.search(data, position)) and (end := data.find(b"endstream", start.end())) > 0:
        dictionary = data[max(position, start.start() - _DICTIONARY_REACH) : start.start()].rpartition(b" obj")[2]
        position = end + len(b"endstream")
        if _ONLY_FLATE.search(dictionary) and not _unpacks(data[start.end() : end]):
            return True
    return False


def _unpacks(stream: bytes) -> bool:
    unpacker = zlib.decompressobj()
    try:
        return len(unpacker.decompress(stream, _MOST_UNPACKED)) == _MOST_UNPACKED or unpacker.eof
    except zlib.error:
        return False
