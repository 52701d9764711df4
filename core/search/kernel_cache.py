"""Takes the place of numba's cache, which writes beside the source and watches only that file.

A kernel is stored under a name made from all that the compiler bakes into it, in whichever module
that is defined. So any change to those things compiles it again, and no other change does.
"""

import inspect
import pickle
import sys
from collections.abc import Iterator, Sequence
from enum import Enum
from functools import cache
from pathlib import Path
from types import CodeType, ModuleType

import llvmlite
import numba
import numpy as np
from numba.core import types
from numba.core.base import BaseContext
from numba.core.compiler import CompileResult
from numba.core.dispatcher import Dispatcher
from numba.core.serialize import dumps
from numba.core.types.containers import BaseNamedTuple, BaseTuple

from core.search import kernel_store
from core.search.kernel_indexing import indexes_plainly
from core.search.kernel_references import Reference

_TOOLS = (sys.version, numba.__version__, llvmlite.__version__, np.__version__)
# These change how every kernel is compiled.
_EXTENSIONS = "indexing", "linking", "references", "sharing"
# The versions of the tools stand for all that is in these.
_LIBRARIES = {"numba", "numpy", *sys.stdlib_module_names}
_PLAIN = (type(None), int, float, complex, str, bytes, range, slice, np.generic, np.dtype)


class KernelCache:
    """What a numba dispatcher asks of its cache, for one kernel."""

    def __init__(self, kernel: Dispatcher) -> None:
        self._kernel = kernel

    @property
    def cache_path(self) -> Path | None:
        """For the dispatcher's `stats`."""
        return kernel_store.folder()

    def load_overload(
        self, arguments: Sequence[types.Type], context: BaseContext
    ) -> CompileResult | None:
        """None has numba compile the kernel."""
        context.refresh()
        stored = kernel_store.read(self._name(arguments))
        return None if stored is None else CompileResult._rebuild(context, *pickle.loads(stored))

    def holds(self, arguments: Sequence[types.Type]) -> bool:
        return kernel_store.read(self._name(arguments)) is not None

    def save_overload(self, arguments: Sequence[types.Type], compiled: CompileResult) -> None:
        """Code that holds addresses, as of a large global array, suits only this process."""
        if not compiled.library.has_dynamic_globals:
            kernel_store.write(self._name(arguments), dumps(compiled._reduce()))

    def flush(self) -> None:
        """No entry can be stale, so none has to go."""

    def _name(self, arguments: Sequence[types.Type]) -> str:
        processor = self._kernel.targetctx.codegen().magic_tuple()
        settings = numba.config.BOUNDSCHECK, numba.config.OPT
        kernels = sorted(_own_facts(each)[0] for each in _reached_from(self._kernel))
        signature = [_type_facts(each) for each in getattr(arguments, "args", arguments)]
        name = kernel_store.name_for(
            _TOOLS, _extensions(), processor, settings, _title(self._kernel), kernels, signature
        )
        return f"{self._kernel.py_func.__name__.strip('<>')}-{name}.kernel"


@cache
def _extensions() -> str:
    files = (Path(__file__).with_name(f"kernel_{name}.py") for name in _EXTENSIONS)
    return kernel_store.name_for([file.read_bytes() for file in files])


def _reached_from(kernel: Dispatcher) -> set[Dispatcher]:
    reached, waiting = set(), [kernel]
    while waiting:
        if (each := waiting.pop()) not in reached:
            reached.add(each)
            waiting.extend(_own_facts(each)[1])
    return reached


@cache
def _own_facts(kernel: Dispatcher) -> tuple[str, list[Dispatcher]]:
    """A digest of the kernel and the values that it names, and the kernels among those."""
    function = kernel.py_func
    names = sorted(set(_names_in(function.__code__)))
    facts = _Facts(names)
    described = facts.of(
        (
            _title(kernel),
            kernel.targetoptions,
            indexes_plainly(function.__module__, function.__qualname__),
            function.__code__,
            function.__defaults__,
            [cell.cell_contents for cell in function.__closure__ or ()],
            facts.named_in(function.__globals__),
        )
    )
    return kernel_store.name_for(described), facts.kernels


class _Facts:
    """Describes values in a form whose `repr` is the same in every process."""

    def __init__(self, names: Sequence[str]) -> None:
        self.kernels: list[Dispatcher] = []
        self._names = names
        self._modules: set[ModuleType] = set()

    def named_in(self, namespace: dict[str, object]) -> dict[str, object]:
        return {name: namespace[name] for name in self._names if name in namespace}

    def of(self, value: object) -> object:
        if isinstance(value, Dispatcher):
            self.kernels.append(value)
            return _title(value)
        if isinstance(value, Enum):
            return self.of(type(value)), value.name
        if isinstance(value, _PLAIN):
            return value
        if isinstance(value, np.ndarray):
            return value.dtype, value.shape, value.strides, value.tobytes()
        if isinstance(value, tuple | list):
            return self.of(type(value)), [self.of(each) for each in value]
        if isinstance(value, set | frozenset):
            return sorted(ascii(self.of(each)) for each in value)
        if isinstance(value, dict):
            return [(key, self.of(each)) for key, each in value.items()]
        if isinstance(value, CodeType):
            variables = value.co_argcount, value.co_varnames, value.co_freevars
            return value.co_code, value.co_names, variables, self.of(value.co_consts)
        if isinstance(value, ModuleType):
            if _is_library(value.__name__) or value in self._modules:
                return value.__name__
            self._modules.add(value)
            return self.of(self.named_in(vars(value)))
        return self._of_definition(value)

    def _of_definition(self, value: object) -> object:
        if isinstance(value, type) and issubclass(value, Enum):
            return _title(value), self.of({each.name: each.value for each in value})
        if isinstance(value, type) and hasattr(value, "_fields"):
            return _title(value), value._fields, self.of(getattr(value, "_field_defaults", None))
        module = inspect.getmodule(value)
        if module is None or _is_library(module.__name__) or module.__file__ is None:
            return _title(value)
        return _title(value), Path(module.__file__).read_bytes()


def _type_facts(kind: types.Type) -> object:
    """A named tuple's type prints without its fields, whose order the compiled code relies on."""
    if isinstance(kind, Reference):
        return "reference", _type_facts(kind.target)
    if not isinstance(kind, BaseTuple):
        held = getattr(kind, "dtype", None)
        return str(kind), _type_facts(held) if isinstance(held, BaseTuple) else None
    named = isinstance(kind, BaseNamedTuple) and (_title(kind.instance_class), kind.fields)
    return named, [_type_facts(each) for each in kind.types]


def _names_in(code: CodeType) -> Iterator[str]:
    """Globals and attributes alike, so that `module.CONSTANT` is found too."""
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names_in(constant)


def _title(value: object) -> str:
    name = getattr(value, "__qualname__", None) or getattr(value, "__name__", type(value).__name__)
    return f"{getattr(value, '__module__', '')}.{name}"


def _is_library(module: str) -> bool:
    return module.partition(".")[0] in _LIBRARIES
