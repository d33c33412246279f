"""
A digest of what a function computes, so that a results file is not continued by another one.

It covers the code, defaults and closure, and the global functions and values that the code names,
followed as far as installed libraries. File names, line numbers and comments do not enter. A
pickle would not serve: its bytes differ from one process to the next.
"""

import copyreg
import dis
import hashlib
import random
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from types import CellType, CodeType, FunctionType, MethodType, ModuleType
from typing import Any

from sage_queer.sweeps.shipping import is_sage, uncached

_SHARED_GENERATOR = random.choice.__self__  # type: ignore[attr-defined]


def _is_library(module_name: str | None) -> bool:
    if module_name is None or module_name == "__main__":
        return False
    if module_name.partition(".")[0] in ("sage", "sage_queer", *sys.builtin_module_names):
        return True
    file = getattr(sys.modules.get(module_name), "__file__", None) or ""
    return "-packages/" in file or file.startswith(sysconfig.get_path("stdlib"))


def _names(code: CodeType) -> set[str]:
    """Return the global and attribute names in the code, and in the code nested in it."""
    nested = (_names(item) for item in code.co_consts if isinstance(item, CodeType))
    return set(code.co_names).union(*nested)


def _globals_read(code: CodeType) -> set[str]:
    nested = (_globals_read(item) for item in code.co_consts if isinstance(item, CodeType))
    loads = ("LOAD_GLOBAL", "LOAD_NAME")
    return {step.argval for step in dis.get_instructions(code) if step.opname in loads}.union(
        *nested
    )


class _Digester:
    def __init__(self) -> None:
        # Each value is kept with its digest, so that its id is not used again.
        self._seen: dict[int, tuple[Any, str]] = {}

    def digest(self, value: Any) -> str:
        if type(value) is int:
            return hex(value)
        if value is None or type(value) in (bool, float, complex, str, bytes):
            return repr(value)
        if id(value) not in self._seen:
            self._seen[id(value)] = (value, "itself")
            text = repr([self.digest(part) for part in self._parts(value)])
            self._seen[id(value)] = (value, hashlib.sha256(text.encode()).hexdigest())
        return self._seen[id(value)][1]

    def _parts(self, value: Any) -> Iterable[Any]:
        kind = type(value)
        if is_sage(value, "LazyImport"):
            return self._parts(value._get_object())
        if kind in (tuple, list):
            return kind.__name__, *value
        if kind is dict:
            return "dict", *value.items()
        if kind in (set, frozenset):
            return "set", *sorted(map(self.digest, value))
        if kind is FunctionType:
            return self._function_parts(value)
        if kind is CodeType:
            arguments = value.co_argcount, value.co_kwonlyargcount, value.co_varnames
            return (
                value.co_code,
                value.co_exceptiontable,
                value.co_consts,
                value.co_names,
                arguments,
            )
        if kind is CellType:
            return () if value == CellType() else (value.cell_contents,)
        if kind in (staticmethod, classmethod):
            return (value.__func__,)
        if kind is MethodType:  # which some versions of Sage, once imported, pickle their own way
            return value.__func__, value.__self__
        if kind is property:
            return (value.fget,)
        if isinstance(value, ModuleType):
            return (value.__name__,)
        if isinstance(value, type):
            return self._class_parts(value)
        if (function := uncached(value)) is not None:
            return (function,)
        # Sage pickles these with their caches, which change with use; their text does not.
        if is_sage(value, "Element") and not is_sage(value, "Map"):
            return str(value), value.parent()
        if is_sage(value, "Parent") and not is_sage(value, "CachedRepresentation"):
            return (repr(value),)
        # Each process seeds this generator anew, and `from random import choice` refers to it.
        if value is _SHARED_GENERATOR:
            return (kind,)
        return self._object_parts(value)

    def _function_parts(self, function: FunctionType) -> Iterator[Any]:
        code = function.__code__
        yield from (code, function.__defaults__, function.__kwdefaults__, function.__closure__)
        if _is_library(function.__globals__.get("__name__")):
            yield from (function.__module__, function.__qualname__)
            return
        for name in sorted(_globals_read(code) & function.__globals__.keys()):
            value = function.__globals__[name]
            yield name, value
            if type(value) is ModuleType and not _is_library(value.__name__):
                yield [vars(value)[key] for key in sorted(_names(code) & vars(value).keys())]

    def _class_parts(self, cls: type) -> Iterator[Any]:
        yield cls.__qualname__
        if _is_library(cls.__module__):
            yield cls.__module__
            return
        yield cls.__bases__
        for name, member in vars(cls).items():
            # Python keeps line numbers and caches of its own under names of this form.
            if not name.startswith(("__", "_abc_")) or isinstance(member, FunctionType):
                yield name, member

    def _object_parts(self, value: Any) -> Iterable[Any]:
        try:
            reducer = copyreg.dispatch_table.get(type(value))
            recipe = reducer(value) if reducer else value.__reduce_ex__(4)
        except Exception:
            # Locks, open files and the like have no value to compare.
            return (type(value),)
        if isinstance(recipe, str):
            return type(value), recipe
        return [list(part) if isinstance(part, Iterator) else part for part in recipe]


def fingerprint(function: Any) -> str:
    """Return a digest that is equal for equal definitions, in any process."""
    try:
        return _Digester().digest(function)
    except RecursionError:
        raise ValueError(
            "the function refers to data that is too deeply nested to compare; "
            "identify it by the argument 'name'"
        ) from None
