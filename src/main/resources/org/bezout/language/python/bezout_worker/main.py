"""The worker's life: take the wire, load the submission, answer calls until the wire closes."""
from __future__ import annotations

import _thread
import gc
import os
import sys

from . import environment, guards, library, output, packages, run, wire, world
from .calls import Caller
from .catalogue import Catalogue
from .sources import Project

TYPE_CHECKING = False
if TYPE_CHECKING:
    from queue import SimpleQueue
    from typing import BinaryIO
else:
    from _queue import SimpleQueue  # The same class, without importing threading.

_end_process = os._exit
_LIMITS_HIT = frozenset(
    f"{what}_LIMIT" for what in ("STEP", "STACK", "TIME", "MEMORY", "OUTPUT", "ANSWER", "PROCESS", "SCRATCH"))


def main() -> None:
    """Reads the wire, so as to see it close at any time. The student's code runs in a thread with a deep stack."""
    descriptors = [os.dup(descriptor) for descriptor in (0, 1, 2)]
    source, sink, last_words = open(descriptors[0], "rb"), open(descriptors[1], "wb"), open(descriptors[2], "w")
    nowhere = os.open(os.devnull, os.O_RDWR)
    for descriptor in (0, 1, 2):
        os.dup2(nowhere, descriptor)
    messages: SimpleQueue[bytes] = SimpleQueue()

    def work() -> None:
        try:
            _serve(messages, sink, descriptors)
        except BaseException as fault:
            sys.stderr = last_words
            sys.__excepthook__(type(fault), fault, fault.__traceback__)
            last_words.flush()
        finally:
            _end_process(1)

    _thread.stack_size(guards.STACK_BYTES)
    _thread.start_new_thread(work, ())
    while len(head := source.read(4)) == 4:
        messages.put(source.read(int.from_bytes(head, "big")))
    _end_process(0)


def _serve(messages: SimpleQueue[bytes], sink: BinaryIO, own_descriptors: list[int]) -> None:
    def send(value: object) -> None:
        sink.write(wire.frame(value))
        sink.flush()

    sys.stdout = sys.stderr = output.stderr
    first = wire.decode(messages.get())
    run.limits.update(first["limits"])
    environment.install()
    library.install()
    world.install()
    guards.install(sys.path, own_descriptors)
    # Loading makes many objects and next to no garbage.
    gc.disable()
    catalogue = Catalogue(Project(first["program"]))
    catalogue.import_slow_packages()
    send(catalogue.describe())
    packages.listeners.append(send)
    gc.freeze()
    gc.enable()
    caller = Caller(catalogue)
    while True:
        patience, calls = wire.decode(messages.get())
        for call in calls:
            reply = caller.reply(call)
            send(reply)
            patience -= reply[0] in _LIMITS_HIT
            if patience <= 0:
                break
