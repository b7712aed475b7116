"""Frames of plain data: None, bool, int, float, str, bytes, lists and dicts with text keys."""
from __future__ import annotations

from struct import Struct

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_LENGTH = Struct(">i")
_HEAD = Struct(">Bi")
_REAL = Struct(">Bd")
_CONSTANTS = (None, False, True)
_INT, _FLOAT, _STR, _BYTES, _SEQ, _STRUCT = range(3, 9)


def decode(data: bytes) -> Any:
    return _read(data, 0, 1)[0][0]


def _read(data: bytes, at: int, count: int) -> tuple[list[Any], int]:
    items: list[Any] = []
    for _ in range(count):
        tag = data[at]
        if tag < _INT:
            items.append(_CONSTANTS[tag])
            at += 1
            continue
        if tag == _FLOAT:
            items.append(_REAL.unpack_from(data, at)[1])
            at += _REAL.size
            continue
        size = _LENGTH.unpack_from(data, at + 1)[0]
        at += 5
        item: Any
        if tag == _SEQ:
            item, at = _read(data, at, size) if size else ([], at)
        elif tag == _STRUCT:
            item, at = _read_fields(data, at, size)
        else:
            item = data[at:at + size]
            at += size
            if tag == _INT:
                item = int.from_bytes(item, "big", signed=True)
            elif tag == _STR:
                item = item.decode()
        items.append(item)
    return items, at


def _read_fields(data: bytes, at: int, count: int) -> tuple[dict[str, Any], int]:
    fields = {}
    for _ in range(count):
        end = at + 4 + _LENGTH.unpack_from(data, at)[0]
        name = data[at + 4:end].decode()
        (fields[name],), at = _read(data, end, 1)
    return fields, at


def frame(value: object) -> bytes:
    parts: list[bytes] = []
    _write((value,), parts)
    body = b"".join(parts)
    return _LENGTH.pack(len(body)) + body


def _write(items: Any, parts: list[bytes]) -> None:
    for item in items:
        kind = type(item)
        if kind is int:
            size = item.bit_length() // 8 + 1
            parts.append(_HEAD.pack(_INT, size) + item.to_bytes(size, "big", signed=True))
        elif item is None:
            parts.append(b"\0")
        elif kind is list or kind is tuple:
            parts.append(_HEAD.pack(_SEQ, len(item)))
            if item:
                _write(item, parts)
        elif kind is str:
            text = item.encode(errors="replace")
            parts.append(_HEAD.pack(_STR, len(text)) + text)
        elif kind is bool:
            parts.append(b"\2" if item else b"\1")
        elif kind is float:
            parts.append(_REAL.pack(_FLOAT, item))
        else:
            parts.append(_HEAD.pack(_STRUCT, len(item)))
            for name, value in item.items():
                text = name.encode(errors="replace")
                parts.append(_LENGTH.pack(len(text)) + text)
                _write((value,), parts)
