"""Refuses files, sockets and processes, and caps memory and threads. It stops accidents; the sandbox stops malice."""
from __future__ import annotations

import _thread
import os
import sys

from . import run

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, NoReturn

STACK_BYTES = 200 << 20
_THREAD_STACK_BYTES = 4 << 20
_THREAD_STARTERS = {"start_new_thread", "start_joinable_thread", "_start_new_thread", "_start_joinable_thread"}
_WRITING = os.O_WRONLY | os.O_RDWR | os.O_CREAT | os.O_TRUNC | os.O_APPEND
_REFUSED = """
    os.system os.exec os.fork os.forkpty os.posix_spawn os.spawn os.startfile os.kill os.killpg os.link os.symlink
    os.chdir subprocess.Popen _winapi.CreateProcess pty.spawn webbrowser.open signal.pthread_kill socket.__new__
    socket.getaddrinfo socket.gethostbyname socket.gethostbyaddr socket.getnameinfo resource.prlimit""".split()
_CHANGING = "os.remove os.rmdir os.mkdir os.truncate os.chmod os.chown os.utime os.setxattr sqlite3.connect".split()


class Denied(PermissionError):
    """The refusal, which the student's code may catch like any other failure to open a file."""


def install(library_folders: list[str], own_descriptors: list[int]) -> None:
    readable = tuple(os.path.join(folder, "") for folder in library_folders)
    scratch = os.path.join(os.getcwd(), "")
    own_threads = _thread._count()

    def check(path: Any, writing: bool) -> None:
        if isinstance(path, int):
            # A function that expects a file's name may be probed with a small number.
            if path in own_descriptors:
                raise Denied(f"no access to the file {path}")
            return
        name = os.fsdecode(path or ".")
        full = os.path.join(os.path.abspath(name), "")
        in_scratch = full.startswith(scratch) and (writing or os.path.exists(name))
        if not (in_scratch or name == os.devnull or (not writing and full.startswith(readable))):
            raise Denied(f"no access to the file {os.path.basename(name)!r}")

    def capped(start: Callable[..., object]) -> Callable[..., object]:
        def start_thread(*arguments: object, **named: object) -> object:
            if _thread._count() - own_threads >= run.limits["processes"]:
                run.current.halt("PROCESS_LIMIT")
            return start(*arguments, **named)
        return start_thread

    def use_c(arguments: Any) -> None:
        if not _importing():
            _refuse("ctypes")

    def rename(arguments: Any) -> None:
        check(arguments[0], writing=True)
        check(arguments[1], writing=True)

    def refusal(event: str) -> Callable[[Any], None]:
        return lambda arguments: _refuse(event.removesuffix(".__new__"))

    checks: dict[str, Callable[[Any], None]] = {
        "open": lambda arguments: check(arguments[0], bool(arguments[2] & _WRITING)),
        "os.rename": rename,
        **dict.fromkeys(("os.listdir", "os.scandir"), lambda arguments: check(arguments[0], writing=False)),
        **dict.fromkeys(_CHANGING, lambda arguments: check(arguments[0], writing=True)),
        **dict.fromkeys(("ctypes.dlopen", "ctypes.dlsym"), use_c),
        **{event: refusal(event) for event in _REFUSED},
    }

    def audit(event: str, arguments: Any) -> None:
        if event in checks:
            checks[event](arguments)

    # Not every Python raises an audit event for a new thread, and `threading` keeps its own names for these.
    for module in filter(None, (_thread, sys.modules.get("threading"))):
        for name in _THREAD_STARTERS & vars(module).keys():
            setattr(module, name, capped(getattr(module, name)))
    _thread.stack_size(_THREAD_STACK_BYTES)
    if sys.platform != "win32":
        _limit_resources()
    sys.addaudithook(audit)


def _refuse(what: str) -> NoReturn:
    raise Denied(f"{what} is not allowed")


def _importing() -> bool:
    """Whether a library is being imported: NumPy and others look into C libraries then."""
    frame: Any = sys._getframe()
    while frame is not None and frame.f_builtins is not run.BUILTINS:
        if frame.f_code.co_name == "_find_and_load":
            return True
        frame = frame.f_back
    return False


def _limit_resources() -> None:
    import _posixsubprocess
    import resource

    # multiprocessing starts processes through this, which raises no audit event.
    setattr(_posixsubprocess, "fork_exec", lambda *arguments: _refuse("starting a process"))
    for kind, wanted in (
            (resource.RLIMIT_DATA, (run.limits["memoryMegabytes"] << 20) + STACK_BYTES),
            (resource.RLIMIT_FSIZE, run.limits["scratchMegabytes"] << 20),
            (resource.RLIMIT_CORE, 0)):
        try:
            resource.setrlimit(kind, (wanted, wanted))
        except (OSError, ValueError):
            continue  # It is lower already, or this system does not have it.
    # Students raise the stack's limit for deep recursion; theirs is deep enough.
    setattr(resource, "setrlimit", lambda *arguments: None)
